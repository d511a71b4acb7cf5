package DDG::Language;

# $lang: the reader's language.

use v5.26;
use warnings;

use parent 'Spice::Record';
use overload '""' => sub { $_[0]{locale} }, fallback => 1;

__PACKAGE__->has_fields(qw(locale name_in_english name_in_local rtl nplurals flagicon flag_url));

1;
