import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('loan');

test.each([
  ['$300k mortgage at 6.5% for 30 years', '$1,896.20'],
  ['monthly payment on a $25,000 car loan at 5.9% for 5 years', '$482.16'],
  ['loan 20000 at 7% over 60 months', '396.02'],
  ['30-year mortgage 400000 7% with 20% down', '2,128.97'],
  ['mortgage 200000 5%', '1,073.64'],
  ['loan 1200 120 months 0%', '10.00'],
])('%s is %s', async (query, title) => expect((await ask(query))?.title).toBe(title));

test.each([
  '30 year mortgage rates',
  'loan 5000',
  'loan 5000 at 5%',
  'interest only mortgage 200000 5% 30 years',
  'loan 5000 5% 9999 years',
  'payday loan calculator',
])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());
