import { expect, test } from 'vitest';
import backend from '../../library/wikipedia/backend';
import { shower } from './shown';
import { asker } from './support';

const ask = await asker('wikipedia');

test.each([
  ['wiki douglas adams', '/js/spice/wikipedia/douglas%20adams'],
  ['Ed Harris Wikipedia', '/js/spice/wikipedia/Ed%20Harris'],
  ['wikipedia article on AC/DC', '/js/spice/wikipedia/AC%2FDC'],
  ['hello kitty wiki', '/js/spice/wikipedia/hello%20kitty'],
  ['Otter - Wikipedia', '/js/spice/wikipedia/Otter'],
  ['wikipedia: "Please Please Me"', '/js/spice/wikipedia/Please%20Please%20Me'],
])('%s gives %s', async (query, wanted) => {
  expect(await ask(query)).toBe(wanted);
});

test.each([
  'wiki',
  'wikipedia search',
  'what is a wiki',
  'purpose of wikipedia',
  'wiki.js',
  'wikianswers',
  'is wikipedia reliable',
  'who owns wikipedia',
  'wiki blowjob',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test.each([
  ['de-AT', '/js/spice/wikipedia_de/K%C3%B6ln'],
  ['nb-NO', '/js/spice/wikipedia_no/K%C3%B6ln'],
  ['cy-GB', '/js/spice/wikipedia/K%C3%B6ln'],
])('a reader of %s gets %s', async (lang, call) => {
  expect(await ask('wiki Köln', { lang })).toBe(call);
});

test('the editions share one rate', () => {
  const groups = [backend, ...Object.values(backend.alt_to)].map(({ rate_group }) => rate_group);
  expect(groups).toEqual(Array(29).fill('wikimedia'));
});

test('an error with the status 200 is an outage, and no match is not', () => {
  expect(backend.accept({ error: { code: 'ratelimited' } })).toBe(false);
  expect(backend.accept({ batchcomplete: true })).toBe(true);
});

test('the card links to the edition that answered, and marks its language', async () => {
  const show = await shower('wikipedia');
  const pages = [{ pageid: 7, ns: 0, title: 'Köln', extract: 'Köln liegt am Rhein.' }];
  expect(await show('wiki Köln', { query: { pages } }, { lang: 'de-DE' })).toMatchObject({
    data: { edition: 'de' },
    meta: { sourceUrl: 'https://de.wikipedia.org/?curid=7' },
  });
});

test.each([
  ['who is Billie Eilish?', 'Billie%20Eilish'],
  ['who was joan of arc', 'joan%20of%20arc'],
  ["who's stephen king", 'stephen%20king'],
  ['who was einstein', 'einstein'],
])('%s asks for %s', async (query, title) => {
  expect(await ask(query)).toBe(`/js/spice/wikipedia/${title}`);
});

test.each([
  'who is the president of france',
  'who is king of spain',
  'who is uk prime minister',
  'who is my senator',
  'who is she',
  'who is that girl',
  'who is pope',
  'ada lovelace',
])('%s fetches nothing', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test.each([
  [{ title: 'Slim Shady' }, undefined, true],
  [{ title: 'Eminem', extract: 'He also raps as Slim Shady.' }, [{ from: 'Slim Shady' }], true],
  [{ title: 'Eminem', extract: 'He also raps as Slim Shady.' }, undefined, false],
  [{ title: 'D12' }, [{ from: 'Slim Shady' }], false],
  [{ title: 'Slim Shady', description: '1999 song' }, undefined, false],
  [{ title: 'Slim Shady', pageprops: { disambiguation: '' } }, undefined, false],
])('who is slim shady, given %j and the redirects %j, shows: %s', async (page, redirects, shows) => {
  const show = await shower('wikipedia');
  const pages = [{ pageid: 7, ns: 0, extract: 'Text.', ...page }];
  expect(Boolean(await show('who is slim shady', { query: { pages, redirects } }))).toBe(shows);
});
