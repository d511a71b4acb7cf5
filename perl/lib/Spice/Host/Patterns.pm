package Spice::Host::Patterns;

# Finds the plugins whose patterns match a query.

use v5.26;
use warnings;

use Time::HiRes qw(setitimer ITIMER_VIRTUAL);

use DDG::Request;

# Every query waits for the patterns, so one that backtracks is stopped after two ticks, long before a handle
# would be. They are of processor time, which a busy machine does not use up.
my $TICK_SECONDS = 0.05;

# The number of the plugin's turn that is running, or 0.
my $turn  = 0;
my $turns = 0;

# For each query, a list of { package, trigger, matches }, or { package, error } for a pattern that failed.
sub hits {
    my ($plugins, @queries) = @_;
    my $turn_at_last_tick = 0;

    # The timer must not run during a handle, which may clear %SIG, as Safe does.
    local $SIG{VTALRM} = sub {
        die "its pattern took too long on this query.\n" if $turn && $turn == $turn_at_last_tick && $^S;
        $turn_at_last_tick = $turn;
    };
    setitimer(ITIMER_VIRTUAL, $TICK_SECONDS, $TICK_SECONDS);
    my @lists = map { _hits_of($plugins, $_) } @queries;
    setitimer(ITIMER_VIRTUAL, 0);
    return @lists;
}

sub _hits_of {
    my ($plugins, $query) = @_;

    # Patterns run faster on text with no UTF-8 flag, which ASCII does not need.
    $query =~ /[^\0-\x7F]/ ? utf8::upgrade($query) : utf8::downgrade($query);
    my $fields = DDG::Request::text_fields($query);
    my @hits;
    for my $plugin (@$plugins) {
        $turn = ++$turns;
        eval {
            for (@{ $plugin->{patterns} }) {
                my @groups = $fields->{ $_->[0] } =~ /$_->[1]/p or next;
                push @hits, { package => $plugin->{package}, trigger => "${^MATCH}", matches => \@groups };
                last;
            }
            1;
        } or push @hits, { package => $plugin->{package}, error => "$@" };
    }
    $turn = 0;
    return \@hits;
}

1;
