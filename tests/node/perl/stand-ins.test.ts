import { describe, expect, test } from 'vitest';
import { evaluate, hasPerl } from './support';

const NUMBERS = {
  'Twenty-One pilots': '21 pilots',
  'one hundred and five cats and two dogs': '105 cats and 2 dogs',
  'three million two hundred thousand and one': '3200001',
  'two thousand million': '2000000000',
  'nineteen hundred eighty four': '1984',
  'a dozen eggs in a box': '12 eggs in a box',
  '2.5 million': '2500000',
  'minus three point one four': '-3.14',
  'the twelfth, fortieth and 22nd': 'the 12, 40 and 22',
  'two three': '2 3',
  'someone often 1,000 0.50': 'someone often 1,000 0.50',
  'zero ': '0',
};

const CASES = [
  [
    'Math::SigFigs',
    'map { FormatSigFigs(@$_) } [1234.5, 2], [0.0012, 4], [-2.675, 3], [99.96, 3], [1e-7, 2]',
    ['1200', '0.001200', '-2.68', '100.', '0.00000010'],
  ],
  [
    'Color::Mix',
    `Color::Mix->new->complementary('336699'), Color::Mix->new->analogous('ff0000', 3, 12), Color::Mix->new->complementary('808080')`,
    ['996633', 'ff0000', 'ff8000', 'ffff00', '808080'],
  ],
  [
    'Math::Int2Base qw(int2base base2int)',
    `base2int('F' x 20, 16), int2base('18446744073709551616', 32), int2base(0, 2), int2base(5, 2, 8)`,
    ['1208925819614629174706175', 'G000000000000', '0', '00000101'],
  ],
  ['Math::BaseConvert', `cnv('0011111111', 2, 10), cnv('ff', 16, 2)`, ['255', '11111111']],
  [
    'Math::NumSeq::Fibonacci',
    `map({ Math::NumSeq::Fibonacci->new->ith($_) } 0, 1, 100), grep { Math::NumSeq::Fibonacci->new->pred($_) } qw(0 4 144 354224848179261915075 354224848179261915076)`,
    ['0', '1', '354224848179261915075', '0', '144', '354224848179261915075'],
  ],
  [
    'Algorithm::LUHN qw(check_digit is_valid)',
    `check_digit('7992739871'), check_digit('1.5'), grep { is_valid($_) } qw(4111111111111111 4111111111111112)`,
    [3, null, '4111111111111111'],
  ],
  [
    'Business::CUSIP',
    `grep { Business::CUSIP->new($_)->is_valid } qw(17275R102 68389X106 68389X105 1727)`,
    ['17275R102', '68389X105'],
  ],
  [
    'Convert::Morse qw(as_ascii as_morse is_morse)',
    `as_morse('Hi 5?'), as_ascii('.... .. / -  .'), grep { is_morse($_) } '.- -', 'a-b', ' '`,
    ['.... ..  ..... ..--..', 'HI T E', '.- -'],
  ],
  [
    'Geo::Coordinates::DecimalDegrees',
    'decimal2dms(10.1), decimal2dms(-0.5125), dms2decimal(-1, 30, 45)',
    [10, 6, 0, 1, 0, 30, 45, -1, -1.5125],
  ],
  ['Lingua::EN::StopWords qw(%StopWords)', 'grep { $StopWords{$_} } qw(the red of)', ['the', 'of']],
  ['Unicode::Char', `Unicode::Char->new->n('snowman'), Unicode::Char->new->n('no such name')`, ['☃', null]],
];

describe.skipIf(!hasPerl())('the stand-in for', () => {
  test('Lingua::EN::Numericalize', () => {
    const written = evaluate('Lingua::EN::Numericalize', 'map { str2nbr($_) } @$input', Object.keys(NUMBERS));
    expect(written).toEqual(Object.values(NUMBERS));
  });

  test.each(CASES)('%s', (module, expression, expected) => {
    expect(evaluate(module, expression)).toEqual(expected);
  });

  test.skipIf(!hasPerl('Lingua::EN::Inflect'))('Lingua::Any::Numbers', () => {
    expect(evaluate('Lingua::Any::Numbers qw(:std)', 'to_string(42)')).toEqual(['forty-two']);
  });

  test.skipIf(!hasPerl('Color::Library', 'Convert::Color'))('Convert::Color::Library', () => {
    const expression = `map { Convert::Color::Library->new($_)->as_rgb8->hex } 'x11,svg/green', 'svg/green'`;
    expect(evaluate('Convert::Color::Library', expression)).toEqual(['00ff00', '008000']);
  });
});
