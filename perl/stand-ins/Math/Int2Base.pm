package Math::Int2Base;

# A stand-in for whole numbers of any size, in bases 2 to 62. The digits are 0-9, A-Z and a-z.

use v5.26;
use warnings;

use Exporter qw(import);
use Math::BigInt;

our @EXPORT_OK = qw(int2base base2int);

my $DIGITS = join '', 0 .. 9, 'A' .. 'Z', 'a' .. 'z';

sub int2base {
    my ($number, $base, $least_length) = @_;
    my $text = Math::BigInt->new("$number")->to_base($base, substr $DIGITS, 0, $base);
    $text = "0$text" while length $text < ($least_length // 1);
    return $text;
}

sub base2int {
    my ($text, $base) = @_;
    return Math::BigInt->from_base($text, $base, substr $DIGITS, 0, $base)->bstr;
}

1;
