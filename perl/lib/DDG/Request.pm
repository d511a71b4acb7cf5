package DDG::Request;

# $req: the query in each of its forms. They are those of the engine's `queryFields`.

use v5.26;
use warnings;

use parent 'Spice::Record';

use DDG::Language;
use DDG::Location;

my $PARTS_LIMIT = 500;

__PACKAGE__->has_fields(
    qw(
        query_raw query_raw_parts query_parts query_parts_lc query query_lc query_nowhitespace
        query_nowhitespace_nodash query_clean words wordcount remainder remainder_lc matched_trigger
    )
);

# Takes `query_raw`, and perhaps `location`, `language`, and a word trigger's `remainder` and `matched_trigger`.
# `has_location` is 0 for a location that is blank.
sub new {
    my ($class, %given) = @_;

    # Without the flag, plugins would take letters such as ß for bytes.
    utf8::upgrade($given{query_raw});
    my $self = text_fields($given{query_raw});
    for my $name (qw(remainder matched_trigger)) {
        utf8::upgrade($self->{$name} = $given{$name} // '');
    }
    $self->{remainder_lc}         = lc $self->{remainder};
    $self->{query_raw_parts}      = [split /(\s+)/, $self->{query_raw}];
    $self->{query_parts}          = [split ' ',     $self->{query}];
    $self->{query_parts_lc}       = [split ' ',     $self->{query_lc}];
    $self->{words}                = [split ' ',     $self->{query_clean}];
    $self->{wordcount}            = @{ $self->{words} };
    @$self{qw(location language)} = @given{qw(location language)};
    $self->{has_location}         = $given{has_location} // (defined $given{location} ? 1 : 0);
    return bless $self, $class;
}

# The forms that a pattern can match.
sub text_fields {
    my ($raw)  = @_;
    my @parts  = split ' ', $raw;
    my $length = 0;
    @parts = grep { ($length += length) < $PARTS_LIMIT } @parts if length $raw >= $PARTS_LIMIT;
    my $query  = join ' ', @parts;
    my $joined = join '',  @parts;
    return {
        query_raw                 => $raw,
        query                     => $query,
        query_lc                  => lc $query,
        query_nowhitespace        => $joined,
        query_nowhitespace_nodash => $joined    =~ tr/-//dr,
        query_clean               => lc($query) =~ tr/\0-\x1F!-\/:-@[-`{-\x81\xA7//dr =~ tr/ //sr,
    };
}

sub location     { my ($self) = @_; return $self->{location} // DDG::Location->new }
sub language     { my ($self) = @_; return $self->{language} // DDG::Language->new }
sub has_location { my ($self) = @_; return $self->{has_location} }
sub has_language { my ($self) = @_; return defined $self->{language} ? 1 : 0 }

1;
