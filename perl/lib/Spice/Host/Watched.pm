package Spice::Host::Watched;

# A tied scalar that counts how often it is read. An accessor could not, as plugins also read $loc by key.

use v5.26;
use warnings;

sub TIESCALAR {
    my ($class, $value) = @_;
    return bless { value => $value, reads => 0 }, $class;
}

sub FETCH {
    my ($self) = @_;
    $self->{reads}++;
    return $self->{value};
}

sub STORE {
    my ($self, $value) = @_;
    return $self->{value} = $value;
}

1;
