package Spice::Keywords;

# The words that a plugin is written in.

use v5.26;
use warnings;

use Carp   qw(croak);
use Encode ();                   # Plugins call it without loading it.
use Symbol qw(qualify_to_ref);

use Spice::Countries;
use Spice::Plugin;
use Spice::Share;

my @METADATA = qw(
    name description source category topics attribution code_url icon_url status
    primary_example_queries secondary_example_queries
);

# Called at compile time, so that the plugin can use the words without parentheses.
sub install {
    my ($package, $kind, $file) = @_;
    strict->import;
    warnings->import;
    Spice::Countries::amend();

    my $plugin  = Spice::Plugin->declare($package, $kind, $file);
    my $declare = sub { $plugin->add_attributes(@_) };
    export(
        $package,
        (map { ($_ => \&_ignore) } @METADATA),
        ($kind eq 'spice' ? (spice => $declare, call => sub { return {} }) : (zci => $declare)),
        Spice::Plugin::variables(),
        triggers => sub { $plugin->add_triggers(@_) },
        handle   => sub { $plugin->set_handle(@_) },
        share    => sub { Spice::Share->new($plugin->share_folder, @_) },
        with     => sub { require Moo::Role; Moo::Role->apply_roles_to_package($package, @_) },
        true     => sub { 1 },
        false    => sub { 0 },
        html_enc => _over_arguments(\&_encode_html),
        uri_esc  => _over_arguments(\&_escape_uri),
    );
    return;
}

# Gives a package some subs and variables.
sub export {
    my ($package, %references) = @_;
    *{ qualify_to_ref($_, $package) } = $references{$_} for keys %references;
    return;
}

sub _ignore { return }

sub _over_arguments {
    my ($convert) = @_;
    return sub {
        return map { defined ? $convert->($_) : undef } @_ if wantarray;
        return $convert->(join '', map { $_ // '' } @_);
    };
}

# Without HTML::Entities the entities are numbers, which read the same.
sub _encode_html {
    my ($text) = @_;
    state $has_names = eval { require HTML::Entities };
    return HTML::Entities::encode_entities($text) if $has_names;
    return $text =~ s/([^\t\n\r -~]|[<>&"'])/'&#' . ord($1) . ';'/ger;
}

sub _escape_uri {
    my ($text) = @_;
    croak 'uri_esc takes no character above U+00FF. Encode the text as UTF-8 first' if $text =~ /[^\0-\xFF]/;
    return $text =~ s/([^A-Za-z0-9._~-])/sprintf '%%%02X', ord $1/ger;
}

1;
