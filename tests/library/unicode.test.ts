import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('unicode');

test.each([
  ['unicode é', 'LATIN SMALL LETTER E WITH ACUTE'],
  ['U+2603', 'SNOWMAN'],
  ['\\u00e9', 'LATIN SMALL LETTER E WITH ACUTE'],
  ['&#8364;', 'EURO SIGN'],
  ['unicode 1F600', 'GRINNING FACE'],
  ['unicode for degree symbol', 'DEGREE SIGN'],
  ['em dash unicode', 'EM DASH'],
  ['what is the ascii code for A?', 'LATIN CAPITAL LETTER A'],
  ['ascii 97', 'LATIN SMALL LETTER A'],
  ['ascii code for ?', 'QUESTION MARK'],
  ['unicode ’', 'RIGHT SINGLE QUOTATION MARK'],
  ['unicode "a b"', '3 code points'],
  ['unicode: abc', '3 code points'],
  ['unicode: snowman', 'SNOWMAN'],
  ['ascii 10', 'LINE FEED'],
  ['unicode 🇫🇷', 'FLAG: FRANCE'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.subtitle).toBe(wanted);
});

test.each([
  'unicode',
  'unicode 15',
  'unicode table',
  'ascii art',
  'ascii 200',
  'unicode in python',
  'unicode vs ascii',
  'U+110000',
  'U+D800',
  'U+0378',
  'unicode consortium',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('gives a character’s encodings', async () => {
  expect((await ask('unicode 😀')).facts.map(({ value }) => value)).toEqual([
    'U+1F600',
    '128512',
    'F0 9F 98 80',
    '&#x1f600;',
    '\\u{1F600}',
  ]);
});

test('writes no invisible character', async () => {
  expect((await ask('U+202E')).title).toBe('U+202E');
});
