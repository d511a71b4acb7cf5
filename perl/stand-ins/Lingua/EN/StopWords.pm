package Lingua::EN::StopWords;

# A stand-in: English words that say little of a text's subject.

use v5.26;
use warnings;

use Exporter qw(import);

our @EXPORT_OK = qw(%StopWords);

## no critic (ProhibitPackageVars)
our %StopWords = map { ($_ => 1) } qw(
    a about above across after again against all almost along already also although always am among an and
    another any anyone anything are around as at be because been before behind being below beside between beyond
    both but by can cannot could did do does doing done down during each either else enough even ever every few
    for from get gets got had has have having he her here hers him his how however i if in into is it its just
    least less many may me might more most much must my near neither never no none nor not nothing of off often
    on once only onto or other others our ours out over own per please quite rather same several shall she should
    since so some someone something still such than that the their theirs them then there these they this those
    though through thus to together too toward under until up upon us very via was we were what whatever when
    where whether which while who whom whose why will with within without would yet you your yours
);

1;
