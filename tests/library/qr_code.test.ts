import { expect, test } from 'vitest';
import { encode } from 'uqr';
import { asker } from './support';

const ask = await asker('qr_code');

test.each([
  ['qr code https://example.org/A?b=1', 'https://example.org/A?b=1'],
  ['qr example.org', 'example.org'],
  ['make a QR code for example.org/menu', 'example.org/menu'],
  ['example.org to qr code', 'example.org'],
  ['qr code hello world', 'hello world'],
  ['qr code for "menu"', 'menu'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.text).toBe(wanted);
});

test.each([
  'qr code',
  'qr code generator',
  'qr code scanner app',
  'qr code for my business',
  'qr decomposition',
  'qr 701 flight',
  'qr code amazon',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('draws the squares of the text’s bytes', async () => {
  const { path, size } = await ask('qr code "café ☃"');
  const squares = Array.from({ length: size }, () => Array(size).fill(false));
  for (const [, x, y, length] of path.matchAll(/M(\d+) (\d+)\.5h(\d+)/g))
    squares[y].fill(true, +x, +x + +length);
  expect(squares).toEqual(encode('café ☃', { ecc: 'M', border: 4 }).data);
});

test('declines a text too long to scan', async () => {
  expect(await ask(`qr code "${'a'.repeat(301)}"`)).toBeUndefined();
});
