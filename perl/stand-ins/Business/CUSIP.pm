package Business::CUSIP;

# A stand-in that checks a CUSIP's form and check digit. The symbols mark private placements, in places 6 to 8.

use v5.26;
use warnings;

use List::Util qw(sum0);

my $ALPHABET = join '', 0 .. 9, 'A' .. 'Z', '*', '@', '#';

sub new {
    my ($class, $cusip) = @_;
    return bless { cusip => uc $cusip }, $class;
}

sub is_valid {
    my ($self) = @_;
    my ($code, $check_digit) = $self->{cusip} =~ /\A([0-9A-Z]{5}[\Q$ALPHABET\E]{3})([0-9])\z/ or return '';
    my @values = map { index $ALPHABET, $_ } split //, $code;
    return $check_digit == -sum0(map { split //, $values[$_] * (1 + $_ % 2) } keys @values) % 10;
}

1;
