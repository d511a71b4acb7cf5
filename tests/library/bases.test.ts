import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('bases');

test.each([
  ['255 in hex', 'FF'],
  ['0x1f4 in decimal', '500'],
  ['binary 1010 to decimal', '10'],
  ['hex to decimal ff', '255'],
  ['1111 0000 binary to hex', 'F0'],
  ['0b1 hex to decimal', '177'],
  ['1010 to decimal', '10'],
  ['255 in base 7', '513'],
  ['binary of 42', '101010'],
  ['18446744073709551615 to hex', 'FFFFFFFFFFFFFFFF'],
  ['-5 in binary', '-101'],
  ['0xff', '255'],
])('%s is %s', async (query, title) => expect((await ask(query))?.title).toBe(title));

test.each([
  '0x80070005',
  'cafe in binary',
  '5 to dec',
  '12 to decimal',
  'hello to base64',
  '2 in base 1',
  'binary 102 to decimal',
  '1.5 in binary',
  'binary options',
])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());
