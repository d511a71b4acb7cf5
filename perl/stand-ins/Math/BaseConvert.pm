package Math::BaseConvert;

# A stand-in, with only `cnv(NUMBER, FROM, TO)`, in bases 2 to 36.

use v5.26;
use warnings;

use Exporter qw(import);
use Math::BigInt;

our @EXPORT = qw(cnv);

sub cnv {
    my ($text, $from, $to) = @_;
    return '' . Math::BigInt->from_base($text, $from)->to_base($to);
}

1;
