#!/usr/bin/env perl

# The process in which Spice runs Perl back ends. src/node/perl/host.ts starts it and is its other end.
# Descriptor 3 is the control channel, and each one after it is a worker's.

use v5.26;
use warnings;

# A plugin that calls exit fails as if it had died.
BEGIN {
    *CORE::GLOBAL::exit = sub { die "it called exit. Use return to decline a query.\n" };
}

use POSIX ();

use DDG::Goodie ();
use DDG::Spice  ();
use Spice::Host::Channel;
use Spice::Host::Loader;
use Spice::Host::Reuse;
use Spice::Host::Supervisor;
use Spice::Host::Worker;

my $CONTROL = 3;

# What a plugin prints goes the way of its warnings.
open STDOUT, '>&', \*STDERR or die "Cannot redirect the output: $!\n";
STDOUT->autoflush;

# The server has modules loaded one by one, and then says which of them to serve.
my $control = Spice::Host::Channel->new($CONTROL);
while (my ($id, $order) = $control->receive) {
    if ($order->{load}) {
        $control->reply($id, Spice::Host::Loader::load($order->{load}, $order->{seconds}));
        next;
    }
    Spice::Host::Reuse::keep_one($_) for @{ $order->{reuse} };
    my @channels = map { Spice::Host::Channel->new($CONTROL + $_) } 1 .. $order->{workers};
    my $work     = sub { Spice::Host::Worker::serve($_[0], $order->{serve}, $order->{seconds}) };
    Spice::Host::Supervisor::supervise($control, \@channels, $work);
    last;
}

# What a module started as it loaded is in this process's group.
kill '-KILL', $$;

# Freeing every module's data first would be slow.
POSIX::_exit(0);
