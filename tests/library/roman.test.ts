import { expect, test } from 'vitest';
import { fromRoman, LARGEST, toRoman } from '../../library/roman/numerals';
import { asker } from './support';

const ask = await asker('roman');

test.each([
  ['1994 in roman numerals', 'MCMXCIV'],
  ['roman numeral for nine', 'IX'],
  ['how do you write 2024 in roman numerals', 'MMXXIV'],
  ['xiv in numbers', '14'],
  ['what does xiv mean in roman numerals', '14'],
  ['what number is xl', '40'],
  ['MCMXCIV', '1994'],
])('%s is %s', async (query, title) => expect((await ask(query))?.title).toBe(title));

test.each([
  'roman empire',
  'mix',
  'civil',
  'roman numerals iiii',
  '0 in roman numerals',
  '4000 in roman numerals',
  '1.5 in roman numerals',
])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());

test('every numeral reads back', () => {
  for (let number = 1; number <= LARGEST; number++) expect(fromRoman(toRoman(number))).toBe(number);
});
