package Spice::Test::Words;

# Word triggers for tests, which run handles in their own process. It gives the hits that the engine's
# `WordIndex` gives.

use v5.26;
use warnings;

use List::Util qw(min uniq);

my %POSITIONS = (start => ['start'], end => ['end'], startend => ['start', 'end'], any => ['any']);

sub new {
    my ($class, @plugins) = @_;
    my $self = { longest => 0 };
    for my $plugin (@plugins) {
        for my $kind (keys %{ $plugin->{words} }) {
            for my $words (grep { @$_ } map { [split] } @{ $plugin->{words}{$kind} }) {
                push @{ $self->{$_}{"@$words"} }, $plugin for @{ $POSITIONS{$kind} };
                $self->{longest} = @$words if @$words > $self->{longest};
            }
        }
    }
    return bless $self, $class;
}

# Each plugin's first hit, as { plugin, remainder, matched_trigger }.
sub hits {
    my ($self, $request) = @_;
    my @parts  = @{ $request->query_raw_parts };
    my @places = grep { $_ % 2 == 0 && length $parts[$_] } keys @parts;
    my (@hits, %has_hit);
    for my $anchor (keys @places) {
        for my $variant (_variants($parts[$places[$anchor]])) {
            for my $position (($anchor == 0 ? 'start' : ()), ($anchor == $#places ? 'end' : ()), 'any') {
                my @onward = $position eq 'end' ? reverse @places : @places[$anchor .. $#places];
                for my $match ($self->_matches($position, $variant, @parts[@onward[1 .. $#onward]])) {
                    my ($plugin, $further) = @$match;
                    next if $has_hit{$plugin}++;
                    push @hits, { plugin => $plugin, _cut(\@parts, sort { $a <=> $b } @onward[0, $further]) };
                }
            }
        }
    }
    return @hits;
}

# The plugins with a phrase that grows from the anchor, longest first, each with the further tokens that it takes.
sub _matches {
    my ($self, $position, $anchor, @tokens) = @_;
    my @phrases = ($anchor);
    my @matches;
    for my $further (0 .. min(scalar @tokens, $self->{longest} - 1)) {
        if ($further) {
            my @variants = _variants($tokens[$further - 1]);
            @phrases = map { _extend($_, $position, @variants) } @phrases;
        }
        for my $phrase (@phrases) {
            push @matches, map { [$_, $further, $phrase =~ tr/ //] } @{ $self->{$position}{$phrase} // [] };
        }
    }
    my @longest_first = sort { $b->[2] <=> $a->[2] } @matches;
    return @longest_first;
}

sub _extend {
    my ($phrase, $position, @variants) = @_;
    return map { $position eq 'end' ? "$_ $phrase" : "$phrase $_" } @variants;
}

sub _variants {
    my ($token)      = @_;
    my $without_bang = lc($token)    =~ s/^!//r;
    my $bare         = $without_bang =~ s/[?]$//r;
    my @pieces       = $bare         =~ /[^\w']/ ? split /\W+/, $bare : $bare;
    return uniq lc $token, $without_bang, $bare, join(' ', @pieces), join('', @pieces), @pieces;
}

# Cuts the parts from `$from` to `$to` out of the query, with one whitespace character on each side.
sub _cut {
    my ($parts, $from, $to) = @_;
    my $before = join('', @$parts[0 .. $from - 1])      =~ s/\s\z//r;
    my $after  = join('', @$parts[$to + 1 .. $#$parts]) =~ s/\A\s//r;
    my $remainder =
          $before !~ /\S/ && $to < $#$parts ? $after
        : $after  =~ /\S/                   ? "$before $after"
        :                                     $before;
    return (remainder => $remainder, matched_trigger => join '', @$parts[$from .. $to]);
}

1;
