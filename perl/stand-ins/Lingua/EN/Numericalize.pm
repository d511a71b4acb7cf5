package Lingua::EN::Numericalize;

# A stand-in: `str2nbr` writes the English numbers in a text as numerals, and ordinals as cardinals.

use v5.26;
use warnings;

use Symbol qw(qualify_to_ref);

my @SMALL = qw(
    zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
    seventeen eighteen nineteen
);
my @TENS   = qw(twenty thirty forty fifty sixty seventy eighty ninety);
my %SCALES = (thousand => 1e3, million => 1e6, billion => 1e9, trillion => 1e12);
my %GROUPS = (dozen    => 12,  score   => 20,  hundred => 100);
my %VALUES = ((map { ($SMALL[$_] => $_) } keys @SMALL), (map { ($TENS[$_] => 20 + 10 * $_) } keys @TENS));

my %IRREGULAR = qw(one first two second three third five fifth eight eighth nine ninth twelve twelfth);
my %CARDINALS = map { ($IRREGULAR{$_} // s/y$/ie/r . 'th', $_) } keys %VALUES, keys %SCALES, 'hundred';

my $DIGIT     = _word(@SMALL[0 .. 9]);
my $GAP       = qr/[\s-]+/;
my $UNDER_100 = qr/${\ _word(@TENS)} (?: $GAP ${\ _word(@SMALL[1 .. 9])} )? | ${\ _word(@SMALL)}/x;
my $AND       = qr/$GAP (?:and\s+)?/xi;
my $FRACTION  = qr/\s+ point (?:\s+ $DIGIT)+/xi;
my $COUNT     = qr/$UNDER_100 $FRACTION? | (?<![\d.,]) \d+ (?:[.]\d+)? | \b a \b/xi;
my $GROUP     = qr/(?:$COUNT $GAP)? ${\ _word(keys %GROUPS)} (?:$AND $UNDER_100)? $FRACTION? | $UNDER_100 $FRACTION?/x;
my $SCALED    = qr/(?: (?:$GROUP | $COUNT) $GAP )? ${\ _word(keys %SCALES)}/x;
my $NUMBER    = qr/$SCALED (?:$AND $SCALED)* (?:$AND $GROUP)? | $GROUP/x;

# Exported whatever the arguments are, as a `use` with no semicolon takes the next statement for them.
sub import {
    *{ qualify_to_ref('str2nbr', scalar caller) } = \&str2nbr;
    return;
}

sub str2nbr {
    my ($text) = @_;
    $text = join ' ', split ' ', $text // $_;
    $text =~ s/(\b(?:minus|negative)\s+)?($NUMBER)/($1 ? '-' : '') . _value("$2")/gie;
    return $text =~ s/(?<=\d)(?:st|nd|rd|th)\b//gir;
}

# Matches any of some numbers' names, or their ordinals.
sub _word {
    my @names   = @_;
    my %is_name = map { ($_ => 1) } @names;
    my $choices = join '|', @names, grep { $is_name{ $CARDINALS{$_} } } keys %CARDINALS;
    return qr/\b(?:$choices)\b/i;
}

sub _value {
    my ($phrase) = @_;
    my ($total, $group, $place) = (0, 0, 1);
    for my $word (map { $CARDINALS{$_} // $_ } grep { $_ ne 'and' } split $GAP, lc $phrase) {
        if (my $scale = $SCALES{$word}) {

            # In "two thousand million" the scale applies to all that came before.
            $total = $total && $total < $scale ? ($total + $group) * $scale : $total + ($group || 1) * $scale;
            ($group, $place) = (0, 1);
        }
        elsif ($GROUPS{$word}) { ($group, $place) = (($group || 1) * $GROUPS{$word}, 1) }
        elsif ($word eq 'point') { $place = 0.1 }
        else {
            $group += $place * ($word eq 'a' ? 1 : $VALUES{$word} // $word);
            $place /= 10 if $place < 1;
        }
    }
    return $total + $group;
}

1;
