package Spice::Host::Channel;

# A socket to the server. Each line is a number that pairs a reply with its request, a space, and JSON.

use v5.26;
use warnings;

use IO::Handle;
use List::Util qw(first);

my $CHUNK = 65_536;

# JSON::PP comes with Perl, but is many times slower.
my $LIBRARY = first {
    eval { require(s{::}{/}gr . '.pm') }
        // 0
} qw(Cpanel::JSON::XS JSON::XS);
my $JSON = ($LIBRARY // do { require JSON::PP; 'JSON::PP' })->new->utf8->allow_nonref->canonical;

sub new {
    my ($class, $descriptor) = @_;
    my $socket = IO::Handle->new_from_fd($descriptor, 'r+') or die "Cannot open channel $descriptor: $!\n";
    binmode $socket;
    $socket->blocking(1);
    return bless { socket => $socket, unread => '' }, $class;
}

# The next number and message, or nothing once the server has gone.
sub receive {
    my ($self) = @_;
    my $end;
    while (($end = index $self->{unread}, "\n") < 0) {
        my $count = sysread $self->{socket}, $self->{unread}, $CHUNK, length $self->{unread};
        return if !$count && (defined $count || !$!{EINTR});
    }
    my ($id, $json) = split / /, substr($self->{unread}, 0, $end + 1, ''), 2;
    return ($id, $JSON->decode($json));
}

sub reply {
    my ($self, $id, $message) = @_;

    # The first newline ends any line that a killed worker left half written.
    my $text = "\n$id " . $JSON->encode($message) . "\n";
    while (length $text) {
        my $count = syswrite $self->{socket}, $text;
        return if !defined $count && !$!{EINTR};
        substr $text, 0, $count // 0, '';
    }
    return;
}

# Waits for some seconds, or less if a signal comes.
sub has_input {
    my ($self, $seconds) = @_;
    return 1 if length $self->{unread};
    vec(my $descriptors = '', fileno $self->{socket}, 1) = 1;
    return select($descriptors, undef, undef, $seconds) > 0;
}

sub discard_input {
    my ($self) = @_;
    while ($self->has_input(0)) {
        sysread $self->{socket}, my $discarded, $CHUNK or last;
    }
    return;
}

sub disconnect {
    my ($self) = @_;
    return close $self->{socket};
}

1;
