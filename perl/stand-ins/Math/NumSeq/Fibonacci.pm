package Math::NumSeq::Fibonacci;

# A stand-in, exact at any size.

use v5.26;
use warnings;

use Math::BigInt;

sub new {
    my ($class) = @_;
    return bless {}, $class;
}

# By doubling: F(2k) and F(2k + 1) follow from F(k) and F(k + 1).
sub ith {
    my ($self,    $index) = @_;
    my ($current, $next)  = (Math::BigInt->bzero, Math::BigInt->bone);
    for my $bit (split //, sprintf '%b', abs $index) {
        ($current, $next) = ($current * (2 * $next - $current), $current**2 + $next**2);
        ($current, $next) = ($next, $current + $next) if $bit;
    }
    return $index < 0 && $index % 2 == 0 ? "-$current" : "$current";
}

# Whether a number is in the sequence.
sub pred {
    my ($self,    $number) = @_;
    my ($current, $next)   = (Math::BigInt->bzero, Math::BigInt->bone);
    my $wanted = Math::BigInt->new("$number");
    return '' if !$wanted->is_int;
    ($current, $next) = ($next, $current + $next) while $current < $wanted;
    return $current == $wanted;
}

1;
