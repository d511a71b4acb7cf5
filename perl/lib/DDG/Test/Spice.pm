package DDG::Test::Spice;

use v5.26;
use warnings;

use Encode     qw(encode_utf8);
use Exporter   qw(import);
use Test::More ();

use Spice::Plugin;
use Spice::Result;
use Spice::Test::Queries;

our @EXPORT = qw(spice test_spice ddg_spice_test alt_to_test);

my %DEFAULTS = (call_type => 'include', is_cached => 1, is_unsafe => 0);
my %declared;

# Sets defaults for the expected results that follow.
sub spice {
    my @pairs = @_;
    %declared = (%declared, @pairs == 1 ? %{ $pairs[0] } : @pairs);
    return;
}

sub test_spice {
    my ($call, @pairs) = @_;
    @pairs = %{ $pairs[0] } if ref $pairs[0] eq 'HASH';
    return { Spice::Result::known_pairs(spice => %DEFAULTS, %declared, call => $call, @pairs) };
}

sub ddg_spice_test {
    my ($packages, @cases) = @_;
    return Spice::Test::Queries::check($packages, \@cases, result => \&_result, compare => \&Test::More::is_deeply);
}

# An endpoint's path and callback follow from its key, so what is left to check is that it has somewhere to go.
sub alt_to_test {
    my ($package, $keys) = @_;
    local $Test::Builder::Level = $Test::Builder::Level + 1;
    my $endpoints = Spice::Plugin->load($package)->{attributes}{alt_to};
    Test::More::is(ref $endpoints, 'HASH', "$package has alt_to");
    Test::More::ok($endpoints->{$_}{to}, "$package has the endpoint $_") for @$keys;
    return;
}

sub _result {
    my ($plugin, @returned)   = @_;
    my ($arguments, $options) = Spice::Result::spice_parts(@returned);
    my $path   = '/js/spice/' . $plugin->path . '/';
    my @pairs  = (%DEFAULTS, caller => $plugin->{package}, call => $path, %{ $plugin->{attributes} }, %$options);
    my %result = Spice::Result::known_pairs(spice => @pairs);
    return \%result if !@$arguments;
    return { %result, call => $path . join '/', map { _escape($_, qr/[^\w.~-]/a) } @$arguments }
        if $result{call_type} ne 'self';
    die "With call_type 'self', a handle returns one value.\n" if @$arguments > 1;
    return { %result, call => _escape($arguments->[0], qr{[^\w.~!*'();/?:\@&=+\$,#\[\]-]}a) };
}

sub _escape {
    my ($text, $unsafe) = @_;
    return encode_utf8($text) =~ s/($unsafe)/sprintf '%%%02X', ord $1/ger;
}

1;
