package Algorithm::LUHN;

# A stand-in for numbers of decimal digits.

use v5.26;
use warnings;

use Exporter   qw(import);
use List::Util qw(sum0);

our @EXPORT_OK = qw(check_digit is_valid);

# Undefined if the number has any other character.
sub check_digit {
    my ($number) = @_;
    my @digits   = reverse split //, $number;
    return $number =~ /\A[0-9]+\z/ ? -sum0(map { split //, $digits[$_] * (2 - $_ % 2) } keys @digits) % 10 : undef;
}

sub is_valid {
    my ($number) = @_;
    return $number =~ /\A([0-9]+)([0-9])\z/ && $2 == check_digit("$1");
}

1;
