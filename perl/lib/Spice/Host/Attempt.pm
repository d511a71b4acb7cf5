package Spice::Host::Attempt;

use v5.26;
use warnings;

use Exporter qw(import);

our @EXPORT_OK = qw(attempt);

# Runs a plugin's code. Gives { value }, or { error, line } with the last line of `$file` that was reached, since
# a message may name no line, or one in a CPAN module.
sub attempt {
    my ($file, $code) = @_;
    my ($value, $line);
    local $SIG{__DIE__} = sub { $line = _line_in($file) // $line };
    return { value => $value } if eval { $value = $code->(); 1 };
    my $error = "$@";
    utf8::decode($error) if !utf8::is_utf8($error);
    return { error => $error, line => $line };
}

sub _line_in {
    my ($wanted) = @_;
    my $depth = 0;
    while (my (undef, $file, $line) = caller $depth++) {
        return $line if $file eq $wanted;
    }
    return;
}

1;
