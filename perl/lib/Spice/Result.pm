package Spice::Result;

# Reads the list that a handle returned.

use v5.26;
use warnings;

my @SHARED_KEYS = qw(is_cached is_unsafe ttl caller);
my %KEYS        = (
    spice  => [@SHARED_KEYS, qw(call call_type)],
    goodie => [
        @SHARED_KEYS, qw(
            answer answer_type html structured_answer heading image type abstract abstract_text abstract_source
            abstract_url definition definition_source definition_url
        )
    ],
);

# Those of some pairs that a result of this kind holds.
sub known_pairs {
    my ($kind, %pairs) = @_;
    return map { exists $pairs{$_} ? ($_ => $pairs{$_}) : () } @{ $KEYS{$kind} };
}

# A Goodie gives one hash, or pairs that may follow its answer.
sub goodie_pairs {
    my @returned = @_;
    return known_pairs(goodie => %{ $returned[0] }) if @returned == 1 && ref $returned[0] eq 'HASH';
    return known_pairs(goodie => @returned % 2 ? (answer => @returned) : @returned);
}

# A Spice gives the arguments of its call, and hashes that override its attributes.
sub spice_parts {
    my @returned  = @_;
    my @arguments = map { "$_" } grep { defined && ref ne 'HASH' } @returned;
    my %options   = known_pairs(spice => map { %$_ } grep { ref eq 'HASH' } @returned);
    return (\@arguments, \%options);
}

1;
