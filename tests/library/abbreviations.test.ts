import { expect, test } from 'vitest';
import { asker } from './support';

const [ask, askDictionary] = await Promise.all(['abbreviations', 'dictionary'].map(asker));
const american = { zone: 'America/Chicago' };

test.each([
  ['what does N.A.T.O. stand for?', 'North Atlantic Treaty Organization'],
  ['what does fwiw mean', "for what it's worth"],
  ['dns full form', 'Domain Name System'],
  ['osha acronym', 'Occupational Safety and Health Administration'],
  ['abbreviation for missouri', 'MO'],
  ['maine abbreviation', 'ME'],
  ['new york state abbreviation', 'NY'],
  ['acronym for in my opinion', 'IMO'],
])('%s is %s', async (query, title) => {
  expect(await ask(query, american)).toMatchObject({ title });
  expect(await askDictionary(query, american)).toBeUndefined();
});

test('lists other common senses', async () => {
  expect((await ask('what does ira stand for')).facts).toEqual([
    { label: 'Also', value: 'Irish Republican Army' },
  ]);
});

test.each([
  'define radar',
  'who meaning',
  'what does qzx stand for',
  'abbreviation for chicago',
  'hi abbreviation',
])('%s gets no answer', async (query) => {
  expect(await ask(query, american)).toBeUndefined();
});
