import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('dictionary');

test.each([
  ['define anomaly', 'anomaly'],
  ['Define: (Cancelling)', 'cancel'],
  ['what is the meaning of ephemeral?', 'ephemeral'],
  ['meaning of the word “astute”', 'astute'],
  ['what’s the definition for jealousy', 'jealousy'],
  ['what does carte blanche mean', 'carte blanche'],
  ['what do you mean by crude', 'crude'],
  ['viable meaning in english', 'viable'],
  ['hypotenuse define', 'hypotenuse'],
  ['DEFINE STOIC', 'stoic'],
  ['define geese', 'goose'],
  ['define was', 'be'],
  ['trod meaning', 'tread'],
  ['define leaves', 'leaf'],
  ['define lied', 'lie'],
  ['details definition', 'detail'],
  ['define north', 'north'],
  ['define hoped', 'hope'],
  ['define hopped', 'hop'],
  ['intensest definition', 'intense'],
  ['define gave up', 'give up'],
  ['statute miles definition', 'statute mile'],
  ['define seed', 'seed'],
  ['define species', 'species'],
  ['define café', 'cafe'],
  ['define well known', 'well-known'],
  ['define constructor', 'constructor'],
  ['define zyrian', 'Zyrian'],
  ['black sea definition', 'Black Sea'],
  ['organic chemistry definition', 'organic chemistry'],
  ['what does tertiary mean', 'tertiary'],
  ['well being definition', 'well-being'],
  ['define a bit', 'a bit'],
  ['could you tell me what the word lux means', 'lux'],
  ['what is a fjord', 'fjord'],
  ['how do you spell seperate', 'separate'],
  ['correct spelling of geese', 'geese'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toBe(wanted);
});

test.each([
  'meaning of life',
  'meaning of life monty python',
  'meaning of the name Brandon',
  'martin meaning',
  'john meaning',
  'what does anita mean in hebrew',
  'meaning of bearing in hindi',
  'ecg definition',
  'what does md mean',
  'what does SAD mean',
  'define aids',
  'what does salty mean',
  'turpentine slang meaning',
  'meaning of red',
  'what does replace in sql mean',
  'legal definition of table',
  'high definition',
  'well meaning',
  'arithmetic mean',
  'mean girls',
  'defined pension plans',
  'define are',
  'definition',
  'define zzzzz',
  'define __proto__',
  'just war definition',
  'what is a bank',
  'how do you spell michelle',
  'how do you spell whether',
  'define russia',
  'define japan',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

const sensesOf = ({ shown, folded }) => [...shown, ...folded].flatMap(({ senses }) => senses);

test('shows the commonest senses, and folds the rest with their numbers running on', async () => {
  const { shown, folded, foldedCount } = await ask('define bank');
  expect(shown.map(({ heading, senses }) => [heading, senses.length])).toEqual([
    ['noun', 2],
    ['verb', 1],
  ]);
  expect(shown[0].senses[0].definition).toMatch(/^sloping land/);
  expect(folded.map(({ start }) => start)).toEqual([3, 2]);
  expect(foldedCount).toBe(15);
});

test('takes a part of speech from an article', async () => {
  expect((await ask('definition of a surge')).shown[0].heading).toBe('noun');
  expect((await ask('define to bank')).shown[0].heading).toBe('verb');
});

test.each([
  'translation definition geometry',
  'math definition of translation',
  'what does translation mean in maths',
])('%s shows only that field', async (query) => {
  expect(sensesOf(await ask(query)).map(({ definition }) => definition)).toEqual([
    expect.stringMatching(/^\(mathematics/),
  ]);
});

test.each(['wop', 'assholes', 'bitch'])('%s shows only with safe search off', async (word) => {
  expect(await ask(`define ${word}`)).toBeUndefined();
  expect(await ask(`define ${word} !safeoff`)).toBeDefined();
});

test('labels a slur, and leaves it out of an ordinary word', async () => {
  expect(sensesOf(await ask('define wop !safeoff'))[0].label).toBe('offensive');
  expect(sensesOf(await ask('define taco'))).toHaveLength(1);
  expect((await ask('define welfare')).title).toBe('welfare');
});

test.each([
  ['definition pain', 'fr-FR', false],
  ['gift definition', 'de-DE', false],
  ['define red', 'es-ES', false],
  ['definition of pain', 'fr-FR', true],
  ['define gift', 'de-DE', true],
  ['what does red herring mean', 'es-ES', true],
  ['gift definition', 'zh-CN', true],
])('%s in %s is plainly English: %s', async (query, lang, isEnglish) => {
  expect(Boolean(await ask(query, { lang }))).toBe(isEnglish);
});

test('gives similar words beside the senses that show', async () => {
  expect((await ask('what does tertiary mean')).shown[0].senses[0].similar).toMatch(/^third/);
});

test('says which word it took for a misspelling', async () => {
  expect((await ask('define definately')).subtitle).toMatch(/“definately”.*“definitely”/);
});

test.each(['what is a fjord', 'what is basalt', 'what are tendons?'])(
  '%s gets a definition',
  async (query) => {
    expect(await ask(query)).toHaveProperty('shown');
  },
);

test.each(['what is python', 'what is today', "what's new", 'what is Zoom'])(
  '%s asks for no definition',
  async (query) => {
    expect(await ask(query)).toBeUndefined();
  },
);

test.each([
  ['what is soil', /earth/],
  ['what is a tiger', /feline/],
  ['define toaster', /appliance/],
  ['define curfew', /order/],
  ['define fracture', /bone/],
  ['define colour', /visual/],
  ['define gravity', /force of attraction/],
  ['define airlines', /flights/],
  ['define conglomerate', /companies/],
  ['what is an a-line', /skirt/],
])('%s leads with its usual sense', async (query, sense) => {
  expect((await ask(query)).shown[0].senses[0].definition).toMatch(sense);
});

test.each(['what is a line', 'what is a level'])('in "%s", the article is no letter', async (query) => {
  expect(await ask(query)).toBeUndefined();
});
