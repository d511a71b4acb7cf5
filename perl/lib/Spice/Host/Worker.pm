package Spice::Host::Worker;

# A forked process that takes one list of jobs at a time: queries to match, or calls of handles.

use v5.26;
use warnings;

use DDG::Request;
use Spice::Host::Attempt qw(attempt);
use Spice::Host::Patterns;
use Spice::Host::Plain qw(plain_attributes);
use Spice::Host::Watched;
use Spice::Plugin;
use Spice::Result;

sub serve {
    my ($channel, $packages, $longest_seconds) = @_;
    my @with_patterns = grep { @{ $_->{patterns} } } map { Spice::Plugin->load($_) } @$packages;

    # Or every worker would make the same passwords.
    srand;
    $channel->reply(0, { pid => 0 + $$ });
    while (my ($id, $jobs) = $channel->receive) {

        # The server has a runaway killed sooner. This ends one whose server and supervisor have both gone.
        alarm $longest_seconds;
        $channel->reply($id, [$jobs->[0]{package} ? map { _handle($_) } @$jobs : _match(\@with_patterns, @$jobs)]);
        alarm 0;
    }
    return;
}

sub _match {
    my ($plugins, @jobs) = @_;
    return map { { value => $_ } } Spice::Host::Patterns::hits($plugins, map { $_->{query} } @jobs);
}

sub _handle {
    my ($job)   = @_;
    my $plugin  = Spice::Plugin->load($job->{package});
    my $place   = DDG::Location->new(_as_characters($job->{loc} // {}));
    my $zone    = tie $place->{time_zone}, 'Spice::Host::Watched', "$place->{time_zone}";
    my $request = DDG::Request->new(
        query_raw       => $job->{query},
        remainder       => $job->{remainder},
        matched_trigger => $job->{trigger},
        location        => $place,
        has_location    => $job->{loc} ? 1 : 0,
        language        => $job->{lang} && DDG::Language->new(_as_characters($job->{lang})),
    );
    my $outcome = attempt($plugin->{file}, sub { _for_engine($plugin->{kind}, $plugin->run($request)) });
    $outcome->{hasReadZone} = \1 if $zone->{reads};
    return $outcome;
}

sub _as_characters {
    my ($fields) = @_;
    utf8::upgrade($_) for grep { /[^\0-\x7F]/ } values %$fields;
    return $fields;
}

# The list that a backend.ts would return. It is empty if there is nothing to call or show.
sub _for_engine {
    my ($kind, @returned) = @_;
    return [] if !grep { defined } @returned;
    if ($kind eq 'spice') {
        my ($arguments, $options) = Spice::Result::spice_parts(@returned);
        return [@$arguments, plain_attributes(%$options)];
    }
    my %pairs = Spice::Result::goodie_pairs(@returned);

    # Some give their data in place of a text.
    delete $pairs{answer} if ref($pairs{answer}) =~ /^(?:HASH|ARRAY)$/;
    return (grep { length } @pairs{qw(answer html structured_answer)}) ? [plain_attributes(%pairs)] : [];
}

1;
