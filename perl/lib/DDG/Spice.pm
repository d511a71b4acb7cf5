package DDG::Spice;

# `use DDG::Spice` makes a package a Spice.

use v5.26;
use warnings;

use Spice::Keywords;

sub import {
    my ($package, $file) = caller;
    return Spice::Keywords::install($package, 'spice', $file);
}

1;
