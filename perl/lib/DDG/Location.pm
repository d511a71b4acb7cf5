package DDG::Location;

# $loc: where the reader is.

use v5.26;
use warnings;

use parent 'Spice::Record';

use List::Util qw(any);

# Plugins test `$loc` before they read a field, and of most readers we know the time zone but not the country.
use overload
    '""'     => sub { $_[0]{country_code} },
    bool     => \&_is_known,
    fallback => 1;

__PACKAGE__->has_fields(
    qw(
        country_code country_code3 country_name region region_name city postal_code latitude longitude
        time_zone area_code continent_code metro_code loc_str
    )
);

sub _is_known {
    my ($self) = @_;
    return any { length } values %$self;
}

1;
