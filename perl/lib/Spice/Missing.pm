package Spice::Missing;

# Perl stops at the first module that it cannot find. This finds them all, so that one install is enough.

use v5.26;
use warnings;

use List::Util qw(first);

my $NAME = qr/[A-Z]\w*(?:::\w+)*/;

# The CPAN modules that a file lacks, given the error with which it failed. None if it failed for another reason.
sub modules {
    my ($file, $error) = @_;
    my ($first) = $error =~ m{Can't locate ([\w/]+)[.]pm in \@INC} or return;
    return if $first =~ m{^DDG/};
    my %is_missing = ($first =~ s{/}{::}gr => 1);
    _search($file, \%is_missing);
    my @missing = sort grep { $is_missing{$_} && !/^DDG::/ } keys %is_missing;
    return @missing;
}

# Goes on into roles, plugins and stand-ins. An installed module has what it needs.
sub _search {
    my ($file, $is_missing) = @_;
    for my $module (_named_in($file)) {
        next if exists $is_missing->{$module};
        my $found = locate($module);
        $is_missing->{$module} = !$found;
        _search($found, $is_missing) if $found && ($module =~ /^DDG::/ || $found =~ m{/stand-ins/});
    }
    return;
}

sub locate {
    my ($module) = @_;
    my $file = ($module =~ s{::}{/}gr) . '.pm';
    return first { -f } map { "$_/$file" } @INC;
}

sub _named_in {
    my ($path) = @_;
    open my $file, '<', $path or return;
    my $source = do { local $/ = undef; <$file> };
    close $file;
    $source =~ s/^__(?:END|DATA)__$ .*//msx;
    $source =~ s/^=[a-z].*?(?:^=cut|\z)//msg;
    $source =~ s/^\s*#.*//mg;
    return ($source =~ /^\s*use\s+($NAME)/mg, $source =~ /\b(DDG::(?:Spice|Goodie)(?:Role)?::$NAME)/g);
}

1;
