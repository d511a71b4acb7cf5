package DDG::Goodie;

# `use DDG::Goodie` makes a package a Goodie.

use v5.26;
use warnings;

use Spice::Keywords;

sub import {
    my ($package, $file) = caller;
    return Spice::Keywords::install($package, 'goodie', $file);
}

1;
