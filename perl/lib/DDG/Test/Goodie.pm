package DDG::Test::Goodie;

use v5.26;
use warnings;

use Exporter   qw(import);
use Test::Deep ();

use Spice::Result;
use Spice::Test::Queries;

our @EXPORT = qw(zci test_zci ddg_goodie_test);

my %DEFAULTS = (is_cached => 0, is_unsafe => 0);
my %declared;

# Sets defaults for the expected results that follow.
sub zci {
    my @pairs = @_;
    %declared = (%declared, @pairs == 1 ? %{ $pairs[0] } : @pairs);
    return;
}

sub test_zci {
    my ($answer, @pairs) = @_;
    return _comparable(%declared, answer => $answer, ref $pairs[0] eq 'HASH' ? %{ $pairs[0] } : @pairs);
}

sub ddg_goodie_test {
    my ($packages, @cases) = @_;
    return Spice::Test::Queries::check($packages, \@cases, result => \&_result, compare => \&Test::Deep::cmp_deeply);
}

sub _result {
    my ($plugin, @returned) = @_;
    my $type = lc($plugin->{package} =~ s/^DDG::Goodie:://r =~ s/::/ /gr);
    return _comparable(answer_type => $type, %{ $plugin->{attributes} }, Spice::Result::goodie_pairs(@returned));
}

sub _comparable {
    my @pairs  = @_;
    my %result = Spice::Result::known_pairs(goodie => %DEFAULTS, @pairs);
    delete $result{caller};
    return \%result;
}

1;
