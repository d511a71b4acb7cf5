package Spice::Plugin;

# What one module has declared, and the calling of its handle.

use v5.26;
use warnings;

use Carp       qw(croak);
use List::Util qw(any);

our @CARP_NOT = qw(Spice::Keywords);

my @WORD_KINDS  = qw(start end startend any);
my @TEXT_FIELDS = qw(query_raw query query_lc query_clean query_nowhitespace query_nowhitespace_nodash);
my @HANDLERS    = (@TEXT_FIELDS, qw(remainder remainder_lc wordcount words query_parts query_raw_parts matches));

my %PLUGINS;

# Every plugin sees these under the same names. They are set only while a handle runs.
my ($req, $loc, $lang, $has_loc, $has_lang);

sub variables {
    return (req => \$req, loc => \$loc, lang => \$lang, has_loc => \$has_loc, has_lang => \$has_lang);
}

sub declare {
    my ($class, $package, $kind, $file) = @_;
    my %fields = (package => $package, kind => $kind, file => $file, words => {}, patterns => [], attributes => {});
    return $PLUGINS{$package} = bless \%fields, $class;
}

# Loads the package, unless it has been declared.
sub load {
    my ($class, $package) = @_;
    require(file_of($package)) if !$PLUGINS{$package};
    return $PLUGINS{$package}
        // die "this file declares no plugin $package. Begin it with `package $package;`, as its path says.\n";
}

sub file_of {
    my ($package) = @_;
    return ($package =~ s{::}{/}gr) . '.pm';
}

# `lastfm/artist_album` for DDG::Spice::Lastfm::ArtistAlbum.
sub path {
    my ($self) = @_;
    return lc($self->{package} =~ s/^DDG::\w+:://r =~ s/(?<=[a-z])(?=[A-Z])/_/gr =~ s{::}{/}gr);
}

# Perl runs in the folder that holds `lib` and `share`.
sub share_folder {
    my ($self) = @_;
    return "share/$self->{kind}/" . $self->path;
}

sub add_attributes {
    my ($self, @pairs) = @_;
    @pairs = %{ $pairs[0] } if ref $pairs[0] eq 'HASH';
    croak 'An attribute has no value. Write pairs, as in is_cached => 1' if @pairs % 2;
    $self->{attributes} = { %{ $self->{attributes} }, @pairs };
    return;
}

sub add_triggers {
    my ($self, @given) = @_;
    my $first = $given[0] // '';
    return $self->add_triggers($first->())          if ref $first eq 'CODE';
    return $self->add_triggers(query_raw => @given) if re::is_regexp($first);
    if (ref $first eq 'HASH') {
        $self->add_triggers($_ => $first->{$_}) for sort keys %$first;
        return;
    }

    my ($kind, @triggers) = map { ref eq 'ARRAY' ? @$_ : $_ // () } @given;
    if (any { $_ eq $first } @WORD_KINDS) {
        push @{ $self->{words}{$kind} }, map { _as_characters("$_") } @triggers;
    }
    elsif (any { $_ eq $first } @TEXT_FIELDS) {
        push @{ $self->{patterns} }, map { [$kind, qr/$_/] } @triggers;
    }
    else {
        croak qq{"$first" is no kind of trigger. Use one of: @WORD_KINDS @TEXT_FIELDS};
    }
    croak 'Use word triggers or patterns, not both' if %{ $self->{words} } && @{ $self->{patterns} };
    return;
}

# A trigger from a file, or from a module with no `use utf8`, is bytes, which no query would match.
sub _as_characters {
    my ($text) = @_;
    utf8::decode($text) if !utf8::is_utf8($text);
    return $text;
}

sub set_handle {
    my ($self, @given) = @_;
    my $handle  = pop @given;
    my $handler = $given[0] // 'query_raw';
    croak 'handle needs a sub, as in handle remainder => sub { ... }' if ref $handle ne 'CODE';
    croak qq{"$handler" is no handler. Use one of: @HANDLERS}         if !any { $_ eq $handler } @HANDLERS;
    croak qq{"$handler" needs word triggers. Use "matches" with patterns}
        if $handler =~ /^remainder/ && @{ $self->{patterns} };
    croak '"matches" needs patterns. Use "remainder" with word triggers'
        if $handler eq 'matches' && %{ $self->{words} };
    @$self{qw(handler handle)} = ($handler, $handle);
    return;
}

# What the handle returns. A word trigger's hit is in the request; patterns are matched here, so that the
# handle runs in the scope of the match and sees its groups as $1.
sub run {
    my ($self, $request) = @_;
    return $self->_call($request) if !@{ $self->{patterns} };
    for my $trigger (@{ $self->{patterns} }) {
        my ($field, $pattern) = @$trigger;
        my @groups = $request->{$field} =~ $pattern or next;
        $request->{matched_trigger} = substr $request->{$field}, $-[0], $+[0] - $-[0];
        return $self->_call($request, @groups);
    }
    return;
}

# No pattern may be matched here, as it would hide the trigger's groups.
sub _call {
    my ($self, $request, @groups) = @_;
    my $given = $self->{handler} eq 'matches' ? \@groups : $request->{ $self->{handler} };
    ($req, $loc, $lang) = ($request, $request->location, $request->language);
    ($has_loc, $has_lang) = ($request->has_location, $request->has_language);

    my @returned;
    my $has_run = eval {
        local $_ = ref $given ? $request->{query_raw} : $given;
        @returned = $self->{handle}->(ref $given ? @{ [@$given] } : $_);
        1;
    };
    ($req, $loc, $lang, $has_loc, $has_lang) = ();
    return $has_run ? @returned : die $@;
}

1;
