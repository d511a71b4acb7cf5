package Unicode::Char;

# A stand-in that finds a character by its name or its number.

use v5.26;
use warnings;

use charnames ();

sub new {
    my ($class) = @_;
    return bless {}, $class;
}

sub n {
    my ($self, $name) = @_;
    return scalar charnames::string_vianame(uc $name =~ tr/_/ /r);
}

sub u {
    my ($self, $hex) = @_;
    return chr hex $hex;
}

1;
