package Spice::Host::Reuse;

use v5.26;
use warnings;

use Symbol qw(qualify_to_ref);

# Makes `new` with no arguments give one and the same object, for a class that handles build on every call though
# that is slow. Nothing is done if no plugin has loaded the class.
sub keep_one {
    my ($class) = @_;
    my $new     = $class->can('new')      or return;
    my $kept    = eval { $class->$new() } or return;
    no warnings 'redefine';    ## no critic (ProhibitNoWarnings)
    *{ qualify_to_ref('new', $class) } = sub { @_ == 1 && $_[0] eq $class ? $kept : goto &$new };
    return;
}

1;
