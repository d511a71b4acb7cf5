import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('colour');

test.each([
  ['#FF8800', '#ff8800'],
  ['#f80 to rgb', 'rgb(255, 136, 0)'],
  ['#333', '#333333'],
  ['color #123', '#112233'],
  ['ff8800 hex color', '#ff8800'],
  ['hsl(120, 100%, 25%)', '#008000'],
  ['rgb 70 130 180', '#4682b4'],
  ['rgba(0, 0, 255, 0.5)', '#0000ff80'],
  ['255, 0, 0 to hex', '#ff0000'],
  ['rgb(255,0,0) in hsl', 'hsl(0 100% 50%)'],
  ['rebeccapurple color code', '#663399'],
  ['hex code for light blue', '#add8e6'],
  ['teal rgb', 'rgb(0, 128, 128)'],
  ['red to cmyk', '0%, 100%, 100%, 0%'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toBe(wanted);
});

test.each([
  '#metoo',
  '#404',
  '#bad',
  '#2024',
  '123456 in hex',
  '255 in hex',
  '100,200,300 in hex',
  'color purple',
  'red',
  'color purple cast',
  'rgb keyboard',
  'hex bolt',
  '300, 0, 0 to hex',
  'resistor color code',
  'constructor hex',
  'facade',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('is not stalled by a long run of digits', async () => {
  expect(await ask(`rgb ${'1'.repeat(490)}x`)).toBeUndefined();
});

test('says when a colour lies outside sRGB', async () => {
  expect((await ask('oklch(70% 0.4 150)')).subtitle).toMatch(/^The nearest in sRGB/);
});

test.each([
  ['hsl(120,150%,50%)', '#00ff00'],
  ['rgb(150%,0%,0%)', '#ff0000'],
  ['rgb(300, -5, 0)', '#ff0000'],
])('%s is clamped to %s, and says so', async (query, title) => {
  expect(await ask(query)).toMatchObject({ title, subtitle: expect.stringContaining('out of range') });
});
