package Geo::Coordinates::DecimalDegrees;

# A stand-in. Only degrees are ever negative, so a conversion from decimal also gives the sign.

use v5.26;
use warnings;

use Exporter qw(import);

our @EXPORT = qw(decimal2dms decimal2dm dms2decimal dm2decimal);

sub decimal2dms {
    my ($decimal) = @_;

    # Rounded, or 10.1 would be 5 minutes and 59.99... seconds.
    my $seconds = sprintf '%.7f', 3600 * abs $decimal;
    my $minutes = int($seconds / 60);
    my $sign    = $decimal <=> 0;
    return ($sign * int($minutes / 60), $minutes % 60, 0 + sprintf('%.7f', $seconds - 60 * $minutes), $sign);
}

sub decimal2dm {
    my ($decimal) = @_;
    my ($degrees, $minutes, $seconds, $sign) = decimal2dms($decimal);
    return ($degrees, $minutes + $seconds / 60, $sign);
}

sub dms2decimal {
    my ($degrees, $minutes, $seconds) = @_;
    return dm2decimal($degrees, $minutes + $seconds / 60);
}

sub dm2decimal {
    my ($degrees, $minutes) = @_;
    return $degrees < 0 ? $degrees - $minutes / 60 : $degrees + $minutes / 60;
}

1;
