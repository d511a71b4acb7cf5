import { expect, test } from 'vitest';
import { DDG, Spice } from '../../src/browser/entries/module';

const { getRelevants, isRelevant, stringsRelevant } = DDG;

const keyed = Object.assign([], { film: 1 });

test.each([
  ['The Long Winter Night', 'long winter', [], true],
  ['Long Summer', 'long winter', [], false],
  ['Seven Brides for Seven Sailors Abroad', 'seven brides sailors ashore', [], true],
  ['Harbour', 'harbour lights film', [['film']], true],
  ['Harbour', 'harbour lights film', [['film'], 4, true], false],
  ['Harbour Lights', 'harbour film', [['film']], false],
  ['Harbour Lights', 'harbour film', [{ film: 1 }, 4, true], true],
  ['Harbour Lights', 'harbour Film', [keyed, 4, true], true],
  ['Marathon Times', 'marigold', ['', 3], true],
  ['Walla Walla', 'walla walla', [], true],
  ['Go', 'go', [], false],
  ['Go', 'go', [undefined, 2], true],
  ['Sea-Dog', 'sea dog', [undefined, 3], true],
  ['(Harbour)', 'harbour', [], true],
  ['東京タワーの夜景', '東京', [], true],
  ['京都の寺', '東京', [], false],
])('stringsRelevant(%j, %j, ...%j) is %j', (a, b, rest, result) =>
  expect(stringsRelevant(a, b, ...rest)).toBe(result),
);

test.each([
  ['seed finder basil', ['seed finder']],
  ['seedfinder basil', ['seedfinder']],
])('the triggers in %j do not count against a result', (query, skip) => {
  Spice.configure({ query });
  expect(isRelevant('Sweet Basil', skip)).toBe(true);
  expect(isRelevant('Garden Hose', skip)).toBe(false);
});

test.each(['NFC', 'NFD'])('accents do not matter in %s', (form) => {
  Spice.configure({ query: 'creme brulee' });
  expect(isRelevant('Crème Brûlée'.normalize(form))).toBe(true);
  Spice.configure({ query: 'Crème Brûlée'.normalize(form) });
  expect(isRelevant('creme brulee')).toBe(true);
});

test('getRelevants keeps the order, up to a number', () => {
  Spice.configure({ query: 'basil' });
  expect(getRelevants({ candidates: ['Thai Basil', 'Mint', 'Basil Oil', 'Holy Basil'], num: 2 })).toEqual([
    'Thai Basil',
    'Basil Oil',
  ]);
  const candidates = [{ comparable: 'Thai Basil' }, { comparable: 'Mint' }, { comparable: 'Basil Oil' }];
  const comparator = (a, b) => a.comparable.localeCompare(b.comparable);
  expect(getRelevants({ candidates, comparator })).toEqual([candidates[2], candidates[0]]);
});

test.each([
  ['24', 'tv show 24', ['tv show'], true],
  ['24', 'tv show 24', undefined, true],
  ['Red Sky', 'tv show red sky', ['tv', 'show'], true],
  ['Red Sky', 'red sky tv show', undefined, true],
  ['Up!', 'film up', ['film'], true],
  ['Red', 'tv show red sky', ['tv show'], false],
  ['240', 'tv show 24', ['tv show'], false],
  ['TV Show', 'tv show', ['tv show'], false],
  ['', 'tv show', ['tv show'], false],
])('a title of short words, %j, for %j less %j, is relevant: %j', (title, query, skip, result) => {
  Spice.configure({ query });
  expect(isRelevant(title, skip)).toBe(result);
});
