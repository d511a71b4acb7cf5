package Convert::Morse;

# A stand-in for International Morse code. One space parts letters, and two part words. What has no code stays.

use v5.26;
use warnings;

use Exporter qw(import);

our @EXPORT_OK = qw(as_ascii as_morse is_morse);

my %CODES = split ' ', <<'END';
    A .-     B -...   C -.-.   D -..    E .      F ..-.   G --.    H ....   I ..     J .---   K -.-    L .-..
    M --     N -.     O ---    P .--.   Q --.-   R .-.    S ...    T -      U ..-    V ...-   W .--    X -..-
    Y -.--   Z --..   0 -----  1 .----  2 ..---  3 ...--  4 ....-  5 .....  6 -....  7 --...  8 ---..  9 ----.
    . .-.-.- , --..-- : ---... ? ..--.. ' .----. - -....- / -..-.  ( -.--.  ) -.--.- " .-..-. = -...-  + .-.-.
    @ .--.-. ! -.-.-- & .-...  ; -.-.-. _ ..--.- $ ...-..-
END
my %CHARACTERS = reverse %CODES;

# Many write a slash between words.
my $BETWEEN_WORDS = qr{\s*/\s*|\s{2,}};

sub as_morse {
    my ($text) = @_;
    my @words  = map { [split //] } split ' ', uc $text;
    return join '  ', map {
        join ' ',
            map { $CODES{$_} // $_ }
            @$_
    } @words;
}

sub as_ascii {
    my ($morse) = @_;
    my @words   = map { [split] } split $BETWEEN_WORDS, $morse;
    return join ' ', map {
        join '',
            map { $CHARACTERS{$_} // $_ }
            @$_
    } grep { @$_ } @words;
}

sub is_morse {
    my ($text) = @_;
    return $text =~ /[.-]/ && $text !~ m{[^\s./-]};
}

1;
