import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('uuid');

test.each([
  ['uuid', /^(?:[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}\n?){1}$/],
  ['generate guid', /^(?:[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}\n?){1}$/],
  ['random UUID generator', /^(?:[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}\n?){1}$/],
  ['uuidgen', /^(?:[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}\n?){1}$/],
  ['uuid4', /^(?:[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}\n?){1}$/],
  ['uuid v7', /^(?:[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}\n?){1}$/],
  ['generate 3 uuids', /^(?:[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}\n?){3}$/],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toMatch(wanted);
});

test.each([
  'uuid vs ulid',
  'python uuid',
  'uuid v1',
  'what is a uuid',
  'tv guide',
  'generate 999 uuids',
  'uuid length',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('version 7 starts with the time', async () => {
  const before = Date.now();
  const time = parseInt((await ask('uuidv7')).title.replace('-', '').slice(0, 12), 16);
  expect(time).toBeGreaterThanOrEqual(before);
  expect(time).toBeLessThanOrEqual(Date.now());
});
