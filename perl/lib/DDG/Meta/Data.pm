package DDG::Meta::Data;

# DuckDuckGo's catalogue of answers was a download, so no answer is in it here.

use v5.26;
use warnings;

sub get_ia { return }

1;
