import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('thesaurus');
const wordsIn = ({ shown, folded }) =>
  [...shown, ...folded].flatMap(({ words }) => words.map(({ text }) => text));

test.each([
  ['synonyms for prudent', 'judicious'],
  ['synonyms for happy', 'cheerful'],
  ['another word for begin', 'commence'],
  ['what is a synonym of huge?', 'immense'],
  ['synonyms for the word, decline', 'refuse'],
  ['sore synonyms', 'tender'],
  ['other words for cars', 'automobile'],
  ['opposite of generous', 'stingy'],
  ['what’s the opposite of love', 'hate'],
  ['antonym for huge', 'small'],
  ['begin antonyms', 'end'],
])('%s gives %s', async (query, wanted) => {
  expect(wordsIn(await ask(query))).toContain(wanted);
});

test.each([
  'synonyms',
  'opposite of profile',
  'opposite of red',
  'opposite of gay',
  'another name for azalea',
  'polar opposite',
  'free thesaurus',
  'synonym definition',
  'opposite sex friendships',
  'french word for student',
  'synonyms for asshole',
  'words with friends',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('leads with the opposite itself', async () => {
  expect(await ask('opposite of fast')).toMatchObject({ title: 'slow', subtitle: 'Opposite of “fast”' });
});

test.each([
  ['idiot', 'retard'],
  ['black', 'colored'],
  ['buttocks', 'arse'],
])('does not offer for %s the word %s', async (word, unwanted) => {
  const words = wordsIn(await ask(`synonyms for ${word}`));
  expect(words.length).toBeGreaterThan(1);
  expect(words).not.toContain(unwanted);
});

test('leaves a word that may be the reader’s own', async () => {
  expect(await ask('synonym gift', { lang: 'de-DE' })).toBeUndefined();
  expect(wordsIn(await ask('synonym for gift', { lang: 'de-DE' }))).toContain('talent');
});

test('does not offer only the synonyms of an odd sense', async () => {
  expect(await ask('another word for comma')).toBeUndefined();
});
