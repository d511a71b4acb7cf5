package DDG::Test::Language;

use v5.26;
use warnings;

use Carp     qw(croak);
use Exporter qw(import);

use DDG::Language;

our @EXPORT = qw(test_language);

my %LANGUAGES = (
    us => ['en_US', 'English of United States', 'English of United States',  2],
    de => ['de_DE', 'German of Germany',        'Deutsch von Deutschland',   2],
    my => ['ms_MY', 'Malay of Malaysia',        'Bahasa Melayu di Malaysia', 1],
);

sub test_language {
    my ($key) = @_;
    my $row   = $LANGUAGES{$key} or croak qq{There is no test language "$key". Use one of: @{[ sort keys %LANGUAGES ]}};
    my %fields = (flagicon => $key, rtl => 0);
    @fields{qw(locale name_in_english name_in_local nplurals)} = @$row;
    return DDG::Language->new(%fields);
}

1;
