package Spice::StandIns;

# Puts our stand-ins for CPAN modules last on @INC, so that the real ones win where they are installed.

use v5.26;
use warnings;

push @INC, __FILE__ =~ s{lib/Spice/StandIns[.]pm$}{stand-ins}r;

1;
