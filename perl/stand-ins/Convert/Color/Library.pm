package Convert::Color::Library;

# A stand-in that finds a colour by `name`, or by `dictionary,dictionary/name`.

use v5.26;
use warnings;

use Carp qw(croak);
use Color::Library;
use Convert::Color::RGB8;

sub new {
    my ($class,        $wanted) = @_;
    my ($dictionaries, $name)   = $wanted =~ m{^(?:([^/]*)/)?(.*)$}s;
    my $color = Color::Library->color($dictionaries ? [split /,/, $dictionaries] : (), $name)
        or croak "No library colour is named $name";
    return Convert::Color::RGB8->new($color->rgb);
}

1;
