package Spice::Host::Plain;

# Turns Perl's values into those that JSON holds and the engine accepts.

use v5.26;
use warnings;

use Exporter     qw(import);
use overload     ();
use Scalar::Util qw(blessed reftype);

our @EXPORT_OK = qw(plain_attributes);

my $DEEPEST = 64;
my %IS_FLAG = map { ($_ => 1) }
    qw(is_cached is_unsafe wrap_jsonp_callback wrap_string_callback content_type_javascript proxy_ssl_session_reuse);

# Perl has no types to tell 1 from "1", so a flag becomes 1 or 0, and any other scalar text.
sub plain_attributes {
    my (%attributes) = @_;
    my %plain;
    for my $name (grep { defined $attributes{$_} || $IS_FLAG{$_} } keys %attributes) {
        my $value = $attributes{$name};
        $plain{$name} =
              $IS_FLAG{$name}              ? ($value ? 1 : 0)
            : $name eq 'structured_answer' ? _plain($value, 0)
            : ref $value eq 'HASH'         ? plain_attributes(%$value)
            : ref $value                   ? _plain($value, 0)
            :                                "$value";
    }
    return \%plain;
}

sub _plain {
    my ($value, $depth) = @_;
    die "the answer contains itself, or is nested too deeply.\n" if $depth > $DEEPEST;

    # The match is on a copy, as it could turn a number into text. JSON has no such numbers.
    return defined $value && (my $text = $value) =~ /^-?(?:Inf|NaN)$/ ? "$value" : $value if !ref $value;
    return scalar((re::regexp_pattern($value))[0])                                        if re::is_regexp($value);
    return $$value ? \1 : \0                        if ref $value eq 'SCALAR' || ref($value) =~ /::Boolean$/;
    return "$value"                                 if blessed $value && overload::Method($value, '""');
    return [map { _plain($_, $depth + 1) } @$value] if reftype $value eq 'ARRAY';
    return { map { ($_ => _plain($value->{$_}, $depth + 1)) } keys %$value } if reftype $value eq 'HASH';
    die 'a ' . ref($value) . " reference cannot be sent to the page. Give text, numbers, lists and hashes.\n";
}

1;
