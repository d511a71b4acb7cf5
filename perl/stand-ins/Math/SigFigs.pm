package Math::SigFigs;

# A stand-in, with `FormatSigFigs` alone.

use v5.26;
use warnings;

use Exporter qw(import);
use Math::BigFloat;

our @EXPORT      = qw(FormatSigFigs);
our %EXPORT_TAGS = (all => \@EXPORT);

# Rounds in decimal, halves away from zero. A whole number whose last zero is significant ends with a point.
sub FormatSigFigs {
    my ($number, $figures) = @_;
    my $exact = Math::BigFloat->new("$number");
    return '' if $exact->is_nan || $exact->is_inf || $figures < 1;
    my $text = $exact->bround($figures, 'common')->bstr;
    return $text =~ /^-?(\d*0)$/ && length $1 == $figures ? "$text." : $text;
}

1;
