package Color::Mix;

# A stand-in that turns colours, written as six hex digits, around the colour wheel.

use v5.26;
use warnings;

use List::Util qw(max min);
use POSIX      qw(fmod);

sub new {
    my ($class) = @_;
    return bless {}, $class;
}

sub complementary {
    my ($self, $color) = @_;
    return _turn($color, 180);
}

# The colour and its next neighbours, on a wheel of so many slices.
sub analogous {
    my ($self, $color, $count, $slices) = @_;
    return map { _turn($color, $_ * 360 / ($slices // 12)) } 0 .. ($count // 4) - 1;
}

sub _turn {
    my ($color, $degrees) = @_;
    my ($red, $green, $blue) = map { hex } $color =~ /([[:xdigit:]]{2})/g;
    my $top    = max($red, $green, $blue);
    my $chroma = $top - min($red, $green, $blue) or return sprintf '%02x' x 3, $red, $green, $blue;
    my $sixths =
          $top == $red   ? ($green - $blue) / $chroma
        : $top == $green ? ($blue - $red) / $chroma + 2
        :                  ($red - $green) / $chroma + 4;
    my @places   = map { fmod($_ + $sixths + $degrees / 60, 6) } 5, 3, 1;
    my @channels = map { $top - $chroma * max(0, min($_, 4 - $_, 1)) } @places;

    # Halves go up, even those that the division left a little short.
    return sprintf '%02x' x 3, map { $_ + 0.500001 } @channels;
}

1;
