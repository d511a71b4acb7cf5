package Lingua::Any::Numbers;

# A stand-in, with `to_string` in English alone.

use v5.26;
use warnings;

use Carp                qw(croak);
use Exporter            qw(import);
use Lingua::EN::Inflect ();

our @EXPORT_OK   = qw(to_string);
our %EXPORT_TAGS = (std => \@EXPORT_OK);

sub to_string {
    my ($number, $language) = @_;
    croak "Numbers in $language need Lingua::Any::Numbers from CPAN" if uc($language // 'en') ne 'EN';
    return scalar Lingua::EN::Inflect::NUMWORDS($number);
}

1;
