package Spice::Host::Loader;

use v5.26;
use warnings;

use Spice::Host::Attempt qw(attempt);
use Spice::Host::Plain   qw(plain_attributes);
use Spice::Missing;
use Spice::Plugin;

# Loads a module. Gives { value } with what it declares, or { error, line, missing }.
sub load {
    my ($package, $seconds) = @_;
    my $file = Spice::Missing::locate($package) // '';

    # These also undo any handlers that the module sets for the whole process.
    local $SIG{__WARN__} = sub { };
    local $SIG{ALRM}     = sub { die "loading did not finish within $seconds seconds.\n" };
    alarm $seconds;
    my $outcome = attempt($file, sub { _describe(Spice::Plugin->load($package)) });
    alarm 0;
    return $outcome if !exists $outcome->{error};

    # Perl would tell the next user of a role that failed only that it had failed before.
    delete @INC{ grep { !defined $INC{$_} } keys %INC };
    return { %$outcome, missing => [Spice::Missing::modules($file, $outcome->{error})] };
}

sub _describe {
    my ($plugin) = @_;
    return {
        attributes  => plain_attributes(%{ $plugin->{attributes} }),
        words       => $plugin->{words},
        hasPatterns => @{ $plugin->{patterns} } ? \1 : \0,
        hasHandle   => $plugin->{handle}        ? \1 : \0,
    };
}

1;
