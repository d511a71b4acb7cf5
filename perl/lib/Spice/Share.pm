package Spice::Share;

# What `share` gives: a path that can read its file.

use v5.26;
use warnings;

use Carp qw(croak);
use overload '""' => sub { ${ $_[0] } }, fallback => 1;

sub new {
    my ($class, @parts) = @_;
    my $path = join '/', @parts;
    return bless \$path, $class;
}

# The whole file, or its lines in list context. They are bytes, unless `iomode` says otherwise.
sub slurp {
    my ($self, %options) = @_;
    open my $file, $options{iomode} // '<', "$self" or croak "Cannot read $self: $!";
    local $/ = wantarray ? "\n" : undef;
    my @lines = <$file>;
    close $file;
    return $lines[0] // '' if !wantarray;
    chomp @lines           if $options{chomp};
    return @lines;
}

1;
