package DDG::Meta::Information;

# Old plugins load this for their metadata keywords, which `use DDG::Spice` now gives.

use v5.26;
use warnings;

1;
