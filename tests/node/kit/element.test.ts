import { expect, test } from 'vitest';
import { element, type ElementOptions } from '../../../src/node/kit';

const read = (text: string, language = 'en', options?: ElementOptions) =>
  element(options).read(text, { language, reader: { locale: 'en-US', country: '', zone: '' } })?.value;

test.each([
  ['Caesium', 'en', 55],
  ['FE', 'en', 26],
  ['Molybdan', 'de', 42],
  ['水银', 'zh', 80],
  ['tin', 'xx', 50],
  ['79', 'en', undefined],
])('%s in %s is %s', (text, language, number) => {
  expect(read(text, language)?.number).toBe(number);
});

test('says how well a weight is known', () => {
  expect(read('dysprosium')).toMatchObject({ weight: 162.5, decimals: 3 });
  expect(read('84', 'en', { by: ['number'] })).toMatchObject({ symbol: 'Po', weight: 209, decimals: 0 });
});

test.each(['en', 'de', 'zh'])('%s names each element, and no two alike', (language) => {
  for (let number = 1; number <= 118; number++) {
    const { name, symbol } = read(String(number), language, { by: ['number'] })!;
    expect(name).not.toBe(symbol);
    expect(read(name, language, { by: ['name'] })?.number).toBe(number);
  }
});
