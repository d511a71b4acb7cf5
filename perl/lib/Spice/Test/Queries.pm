package Spice::Test::Queries;

# What the tests of Spices and of Goodies share.

use v5.26;
use warnings;

use List::Util qw(pairs);
use Test::More ();

use DDG::Request;
use DDG::Test::Language;
use DDG::Test::Location;
use Spice::Plugin;
use Spice::Test::Words;

# One assertion for each pair of a query and its expected result. `result` makes a result of a plugin and what its
# handle returned, and `compare` is the assertion.
sub check {
    my ($packages, $cases, %how) = @_;
    my $builder = Test::More->builder;
    binmode $builder->$_, ':raw:encoding(UTF-8)' for qw(output failure_output todo_output);

    # A failure is reported at the line of the test file.
    local $Test::Builder::Level = $Test::Builder::Level + 2;
    my @plugins = map { Spice::Plugin->load($_) } @$packages;
    my $words   = Spice::Test::Words->new(@plugins);
    for my $case (pairs @$cases) {
        my ($query, $expected) = @$case;
        my $request = ref $query ? $query : _request_from_us($query);
        my $name    = 'Query: ' . $request->query_raw;
        my @answer;
        if (eval { @answer = _first_answer($request, $words, @plugins); 1 }) {
            $how{compare}->(@answer ? $how{result}->(@answer) : undef, $expected, $name);
        }
        else {
            my $error = $@;
            Test::More::fail($name);
            Test::More::diag("The handle died: $error");
        }
    }
    return;
}

sub _request_from_us {
    my ($query) = @_;
    return DDG::Request->new(query_raw => $query, location => test_location('us'), language => test_language('us'));
}

# The first plugin that answers, and what its handle returned.
sub _first_answer {
    my ($request, $words, @plugins) = @_;
    for my $hit ($words->hits($request), map { { plugin => $_ } } grep { @{ $_->{patterns} } } @plugins) {
        my @returned = $hit->{plugin}->run(DDG::Request->new(%$request, %$hit));
        return ($hit->{plugin}, @returned) if grep { defined } @returned;
    }
    return;
}

1;
