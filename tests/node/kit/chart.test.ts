import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chart, type Chart } from '../../../src/node/kit';
import { ticksBetween } from '../../../src/shared/kit/chart/scale';

const draw = (kind: Chart['kind'], ...series: (number | null)[][]) =>
  chart({
    kind,
    name: 'Sales',
    labels: series[0]!.map((_, index) => `Day ${index + 1}`),
    series: series.map((values, index) => ({ name: `Shop ${index + 1}`, values })),
  });
const pathsOf = (markup: string) => [...markup.matchAll(/ d="([^"]*)"/g)].map(([, data]) => data);

test('a line spans the plot, and a missing value leaves a gap', () =>
  expect(pathsOf(draw('line', [10, 20, null, 30, 50]))).toEqual(['M0,1000 250,750h0M750,500 1000,0h0']));

test('bars start from zero, each on the one before', () =>
  expect(pathsOf(draw('bars', [30], [10]))).toEqual(['M437.5,1000V250h125V1000z', 'M437.5,250V0h125V250z']));

test('a screen reader gets the values, and of a long run a sample with both ends', () => {
  const markup = draw(
    'area',
    Array.from({ length: 365 }, (_, index) => index * 2),
  );
  expect(markup).toContain('<th scope="row">Day 1</th><td>0</td>');
  expect(markup).toContain('<th scope="row">Day 365</th><td>728</td>');
  expect(markup.match(/<tr>/g)!.length).toBeLessThan(35);
});

test('no values make no chart', () =>
  expect([draw('line', []), draw('bars', [null, NaN])]).toEqual(['', '']));

test('every text stays text', () => {
  const text = '<b>"';
  const series = [1, 2].map((value) => ({ name: text, values: [value] }));
  expect(chart({ kind: 'bars', name: text, labels: [text], series, format: () => text })).not.toContain(
    '<b>',
  );
});

test('an axis has a few marks, which take in all values', () => {
  const amounts = fc
    .tuple(fc.integer(), fc.integer({ min: -8, max: 6 }))
    .map(([digits, power]) => Number(`${digits}e${power}`));
  const property = fc.property(amounts, amounts, fc.boolean(), (one, other, isFlat) => {
    const [least, most] = isFlat ? [one, one] : [Math.min(one, other), Math.max(one, other)];
    const ticks = ticksBetween(least, most);
    const slack = (ticks[1]! - ticks[0]!) * 1e-6;
    expect([2, 3, 4, 5]).toContain(new Set(ticks).size);
    expect(ticks[0]! - slack <= least && ticks.at(-1)! + slack >= most).toBe(true);
  });
  fc.assert(property, { seed: 11 });
});
