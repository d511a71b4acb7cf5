import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tidy } from '../../library/_shared/query';
import { evaluate } from '../../library/calculator/evaluate';
import { asker } from './support';

const ask = await asker('calculator');

test.each([
  ['12*(3+4)', '84'],
  ['0.1+0.2', '0.3'],
  ['1/3*3', '1'],
  ['sqrt(2)^2-2', '0'],
  ['sin(pi)', '0'],
  ['1,250 / 4', '312.5'],
  ['19.99*3=', '59.97'],
  ['2.5 x 3.5', '8.75'],
  ['５＋３', '8'],
  ['-2^2', '-4'],
  ['2^3^2', '512'],
  ['2⁻²', '0.25'],
  ['2^64', '18,446,744,073,709,551,616'],
  ['1000!', '4.02387260077 × 10²⁵⁶⁷'],
  ['200!/198!', '39,800'],
  ['e^30', '10,686,474,581,524'],
  ['floor(pi*10^20)', '3.14159265359 × 10²⁰'],
  ['(1+0.05/365)^(365*30)', '4.48122868852'],
  ['120 + 15%', '138'],
  ['15% of 80', '12'],
  ['20% off $50', '40'],
  ['20 percent off of 80 dollars', '64'],
  ['1.5k * 3', '4,500'],
  ['increase 50 by 10%', '55'],
  ['30 is what percent of 120', '25'],
  ['what percent of 120 is 30', '25'],
  ['45 out of 60 as a percentage', '75'],
  ['percent change from 80 to 60', '-25'],
  ['12 is 30% of what', '40'],
  ['10 % 3', '1'],
  ['-1 mod 3', '2'],
  ['seven times eight', '56'],
  ['two thirds of 90', '60'],
  ['2.3 billion times 2', '4,600,000,000'],
  ['ten to the third power', '1,000'],
  ['1/2 divided by 1/4', '2'],
  ['1 1/2 + 2¾', '4.25'],
  ['cube root of -27', '-3'],
  ['log base 2 of 8', '3'],
  ['ln 10', '2.30258509299'],
  ['cos pi/3', '0.5'],
  ['52 choose 5', '2,598,960'],
  ['3/8 as a decimal', '0.375'],
  ['simplify 12/16', '3/4'],
  ['144/12', '12'],
  ['2024-1987', '37'],
  ['what is 10/2', '5'],
  ['22/7=', '3.14285714286'],
])('%s is %s', async (query, title) => expect((await ask(query))?.title).toBe(title));

test.each([
  '9/11',
  '1983 quarter',
  '1964 half',
  '2009 third quarter',
  'what is 9/11',
  '24/7',
  '1-800-555-0199',
  '(555) 123-4567',
  '+1 800 555 0199',
  '867-5309',
  '2024-02-01',
  '12/25/2024',
  '2023/24',
  '1939 - 1945',
  'i-95',
  'e-4',
  '401(k)',
  '802.11-2016',
  '3-1',
  '102-98',
  '90210-1234',
  '120/80',
  '205/55',
  '4x4',
  '1920x1080',
  '401k',
  '4k/8k',
  '5k-10k',
  '2 dollars',
  'one plus 7',
  '1 of 5',
  '3 1/2',
  '100%',
  'round 2',
  'sin city',
  '$5 + €5',
  'mortgage calculator',
  '1/0',
  'tan 90',
  'sqrt -1',
  '9^9^9^9',
  '100000!',
  '1e99999999999+1',
  'constructor(1)',
])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());

test.each([
  ['6/2(1+2)', '6/2 × (1 + 2) ='],
  ['sin 30', 'sin(30°) ='],
  ['sin 1', 'sin(1 rad) ='],
  ['2^64', '2^64 = 1.84467440737 × 10¹⁹'],
  ['asin 0.5', 'asin(0.5) = 30°'],
  ['1/3 + 1/6', '1/3 + 1/6 = 1/2'],
])('%s is read as %s', async (query, reading) => expect((await ask(query)).subtitle).toBe(reading));

test('numbers are read and written as the reader writes them', async () => {
  expect(await ask('1.234,25*2', { lang: 'de-DE' })).toMatchObject({ title: '2.468,5', plain: '2468,5' });
});

test('sums of cents are exact', async () => {
  const cents = fc.integer({ min: 1, max: 1e9 });
  const property = fc.asyncProperty(cents, cents, async (a, b) => {
    expect((await ask(`${a / 100} + ${b / 100}`)).plain).toBe(String((a + b) / 100));
  });
  await fc.assert(property, { seed: 11 });
});

test('any keys give a refusal, or a reading that the keypad reads to the same value', () => {
  const key = fc.constantFrom(...'2 30 1500 0.5 + - * / ^ ( ) % ! pi sin sqrt ln'.split(' '));
  const property = fc.property(
    fc.array(key, { maxLength: 6 }),
    fc.constantFrom('en-US', 'de-DE', 'fr-FR'),
    (keys, locale) => {
      const term = evaluate(keys.join(' '), locale);
      if ('value' in term) expect(evaluate(tidy(term.reading), locale)).toMatchObject({ value: term.value });
      else expect(term.message).not.toBe('');
    },
  );
  fc.assert(property, { seed: 11, numRuns: 3000 });
});
