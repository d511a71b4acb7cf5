package Spice::Host::Supervisor;

# Keeps a worker on each channel. It runs no handle itself, so it can always kill one, and a fork of it has every
# module loaded at once. Each worker leads a process group, so that what its handles start ends with it.

use v5.26;
use warnings;

use POSIX qw(WNOHANG);

# Runs until the server closes `$control`. A message there is the number of a worker to replace.
sub supervise {
    my ($control, $channels, $work) = @_;
    my %slot_of;

    # A worker's end then cuts the wait short.
    local $SIG{CHLD} = sub { };
    while (1) {
        while ((my $ended = waitpid -1, WNOHANG) > 0) {
            _end_groups($ended) if defined delete $slot_of{$ended};
        }
        my %pid_at = reverse %slot_of;
        for my $slot (grep { !$pid_at{$_} } keys @$channels) {
            my $pid = _fork($channels->[$slot], $work, $control, @$channels) or next;
            $slot_of{$pid} = $slot;
        }
        next if !$control->has_input(1);
        my (undef, $stuck) = $control->receive or last;
        _end_groups($pid_at{$stuck}) if $pid_at{$stuck};
    }
    _end_groups(keys %slot_of);
    waitpid $_, 0 for keys %slot_of;
    return;
}

sub _end_groups {
    my (@leaders) = @_;
    return kill '-KILL', @leaders;
}

# The worker's pid, or nothing if the system has no room for one now.
sub _fork {
    my ($channel, $work, @all) = @_;
    $channel->discard_input;
    my $pid = fork // return;

    # Both do this, as either may run first.
    setpgrp $pid, $pid;
    return $pid if $pid;

    local @SIG{qw(CHLD ALRM)} = qw(DEFAULT DEFAULT);
    $_->disconnect for grep { $_ != $channel } @all;
    eval { $work->($channel); 1 } or warn $@;

    # The supervisor may be gone too.
    _end_groups($$);
    return POSIX::_exit(0);
}

1;
