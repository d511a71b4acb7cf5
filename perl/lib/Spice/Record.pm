package Spice::Record;

# The base of $req, $loc and $lang, whose fields plugins read both by key and by method.

use v5.26;
use warnings;

use Symbol qw(qualify_to_ref);

my %BLANKS;

sub has_fields {
    my ($class, @names) = @_;
    for my $name (@names) {
        *{ qualify_to_ref($name, $class) } = sub { $_[0]{$name} };
    }
    $BLANKS{$class} = [map { ($_ => '') } @names];
    return;
}

# Takes pairs or a hash. A field that is left out is ''.
sub new {
    my ($class, @given) = @_;
    return bless { @{ $BLANKS{$class} }, @given == 1 ? %{ $given[0] } : @given }, $class;
}

1;
