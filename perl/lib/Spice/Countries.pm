package Spice::Countries;

# Plugins expect Locale::Country to know everyday names, and to give names that fit into a sentence.

use v5.26;
use warnings;

my %ALIASES = (
    ag => ['Antigua', 'Barbuda'],
    au => ['down under'],
    ca => ['Canadia', 'DuckDuckGo'],
    ru => ['Kremlin'],
    tt => ['Trinidad', 'Tobago'],
    us => ['America',  'murica'],
    va => ['Vatican'],
    vi => ['US Virgin Islands'],
);

my %NAMES = (
    ae => 'the United Arab Emirates',
    bs => 'The Bahamas',
    do => 'the Dominican Republic',
    gb => 'the United Kingdom',
    gm => 'The Gambia',
    kp => "the Democratic People's Republic of Korea",
    kr => 'the Republic of Korea',
    ky => 'the Cayman Islands',
    mp => 'the Northern Mariana Islands',
    nl => 'the Netherlands',
    ph => 'the Philippines',
    ru => 'the Russian Federation',
    tw => 'Taiwan',
    us => 'the United States',
    va => 'the Holy See (Vatican City State)',
    vg => 'the British Virgin Islands',
    vi => 'the US Virgin Islands',
);

# Changes the table once, if the module is installed.
sub amend {
    state $has_tried;
    return if $has_tried++ || !eval { require Locale::Country };
    for my $code (sort keys %ALIASES) {
        my $name = Locale::Country::code2country($code);
        my @new  = grep { !Locale::Country::country2code($_) } @{ $ALIASES{$code} };
        Locale::Country::add_country_alias($name, $_) for @new;
    }
    Locale::Country::rename_country($_, $NAMES{$_}) for sort keys %NAMES;
    return;
}

1;
