package DDG::Test::Location;

use v5.26;
use warnings;
use utf8;

use Carp     qw(croak);
use Exporter qw(import);

use DDG::Location;

our @EXPORT = qw(test_location);

my @COLUMNS =
    qw(country_code country_code3 country_name region region_name city latitude longitude time_zone continent_code);

#<<<
my %PLACES = (
    us => ['US', 'USA', 'United States', 'PA', 'Pennsylvania', 'Phoenixville', '40.1246', '-75.5385', 'America/New_York', 'NA'],
    de => ['DE', 'DEU', 'Germany', '07', 'Nordrhein-Westfalen', 'Mönchengladbach', '51.2000', '6.4333', 'Europe/Berlin', 'EU'],
    my => ['MY', 'MYS', 'Malaysia', '14', 'Kuala Lumpur', 'Kuala Lumpur', '3.1667', '101.7000', 'Asia/Kuala_Lumpur', 'AS'],
    in => ['IN', 'IND', 'India', '07', 'Delhi', 'New Delhi', '28.6000', '77.2000', 'Asia/Calcutta', 'AS'],
    au => ['AU', 'AUS', 'Australia', 'SA', 'South Australia', 'Adelaide', '-34.5544', '138.3636', 'Australia/Adelaide', 'AU'],
);
#>>>

my %EXCEPTIONS = (
    us => { postal_code => '19460', area_code => 610, metro_code => 504, loc_str => '19460' },
    au => { loc_str     => '' },
);

sub test_location {
    my ($key)  = @_;
    my $row    = $PLACES{$key} or croak qq{There is no test location "$key". Use one of: @{[ sort keys %PLACES ]}};
    my %fields = (area_code => 0, metro_code => 0);
    @fields{@COLUMNS} = @$row;
    return DDG::Location->new(%fields, loc_str => "$fields{city}, $fields{country_name}", %{ $EXCEPTIONS{$key} // {} });
}

1;
