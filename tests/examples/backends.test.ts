import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { listTriggers } from '../../src/node/server/engine/triggers';
import { shownUrl } from '../../src/node/server/proxy/call';
import { createService } from '../../src/node/server/service';
import { casesOf, EXAMPLES, gallery, plugins } from './examples';

const WIKIPEDIA =
  'https://en.wikipedia.org/w/api.php?action=query&format=json&formatversion=2&generator=search';

/** The upstream URL of each query or follow-up call. */
const UPSTREAM = {
  'repo a/b.js': 'https://api.github.com/repos/a/b.js',
  'repo render a/b.js': 'https://api.github.com/repos/a/b.js',
  'repo nra a/b.js': 'https://api.github.com/repos/a/b.js',
  'hn c++ & rust': 'https://hn.algolia.com/api/v1/search?query=c%2B%2B%20%26%20rust&tags=story',
  'aqi milan':
    'https://air-quality-api.open-meteo.com/v1/air-quality?latitude=45.5&longitude=9.2&current=european_aqi,pm2_5,pm10',
  xkcd: 'https://xkcd.com/info.0.json',
  'xkcd 614': 'https://xkcd.com/614/info.0.json',
  'where is the iss': 'https://api.wheretheiss.at/v1/satellites/25544',
  'poem called Low Tide': 'https://poetrydb.org/title/Low%20Tide',
  'rhymes with spice': 'https://api.datamuse.com/words?rel_rhy=spice&max=40',
  'species red fox': 'https://api.inaturalist.org/v1/taxa?q=red%20fox&rank=species&per_page=1',
  'github status': 'https://www.githubstatus.com/api/v2/summary.json',
  'space news': 'https://api.spaceflightnewsapi.net/v4/articles/?limit=6&offset=0',
  '/js/spice/space_news/6': 'https://api.spaceflightnewsapi.net/v4/articles/?limit=6&offset=6',
  'demo shop lamp': 'https://dummyjson.com/products/search?q=lamp',
  'recipes named soup': 'https://www.themealdb.com/api/json/v1/1/search.php?s=soup',
  'tv shows night': 'https://api.tvmaze.com/search/shows?q=night',
  'public domain photos of mountains': 'https://api.openverse.org/v1/images/?q=mountains&license=cc0,pdm',
  'peertube videos of origami':
    'https://sepiasearch.org/api/v1/search/videos?search=origami&count=20&nsfw=false',
  'public domain sounds of chimes': 'https://api.openverse.org/v1/audio/?q=chimes&license=cc0,pdm',
  'sights in são paulo': `${WIKIPEDIA}&gsrlimit=10&gsrsearch=neartitle:%223km,S%C3%A3o%20Paulo%22&prop=coordinates|description|pageimages&pithumbsize=330`,
  'palette #2A9D8F': 'https://www.thecolorapi.com/scheme?hex=2a9d8f&mode=monochrome&count=12',
  trivia: 'https://opentdb.com/api.php?amount=10&type=multiple&encode=url3986',
  'books written by Jane Austen': 'https://openlibrary.org/search/authors.json?q=jane%20austen&limit=10',
  '/js/spice/books_works/OL1A':
    'https://openlibrary.org/search.json?author_key=OL1A&sort=editions&limit=10&fields=title,first_publish_year,edition_count,number_of_pages_median',
  'cocktails named fizz': 'https://www.thecocktaildb.com/api/json/v1/1/search.php?s=fizz',
  'next rocket launch':
    'https://ll.thespacedevs.com/2.3.0/launches/upcoming/?limit=7&mode=list&hide_recent_previous=true',
  'SE10 8XJ': 'https://api.postcodes.io/postcodes/se108xj',
  earthquakes: 'https://earthquake.usgs.gov/earthquakes/feed/v1.0/summary/significant_month.geojson',
};

const service = await createService({ dir: EXAMPLES, logger: false });
afterAll(() => service.close());

const ask = async (query, options?) => (await service.answers(query, options)).answers;
const callOf = async (source) => (source.startsWith('/') ? source : (await ask(source))[0].call);

test('every plugin loads, and the gallery lists it', () => {
  expect([...service.site.errors, ...service.site.warnings]).toEqual([]);
  expect([...service.site.plugins.keys()].sort()).toEqual([...plugins].sort());
});

describe.each(plugins)('%s', (plugin) => {
  test.each(casesOf(plugin))('$query', async ({ query, call }) => {
    const answers = await ask(query);
    const own = answers.filter(({ name }) => name === plugin);
    expect(own).toMatchObject(call === null ? [] : [call ? { call } : {}]);

    // Only plugins that the gallery shows together may share a query.
    const partners = gallery.flatMap((entry) => (entry.plugins.includes(plugin) ? entry.plugins : []));
    if (own.length) expect(partners).toEqual(expect.arrayContaining(answers.map(({ name }) => name)));
  });
});

test.each(gallery)('the query of $slug fires its plugins and no others', async ({ query, plugins }) => {
  expect((await ask(query)).map(({ name }) => name).sort()).toEqual([...plugins].sort());
});

test.each(Object.entries(UPSTREAM))('%s asks its API', async (source, url) => {
  expect(shownUrl(service.resolve(await callOf(source)))).toBe(url);
});

test('every endpoint has its upstream URL checked', async () => {
  const calls = await Promise.all(Object.keys(UPSTREAM).map(callOf));
  const checked = new Set(calls.map((call) => service.resolve(call).endpoint.path));
  expect(checked).toEqual(new Set(service.site.endpoints.keys()));
});

test(`"sights near me" takes the reader's location`, async () => {
  expect(await ask('sights near me', { loc: { city: 'Oslo' } })).toMatchObject([
    { call: '/js/spice/sights/Oslo' },
  ]);
});

test.each(plugins)('%s matches whole words, if it has word triggers', (plugin) => {
  const { backend, folder } = service.site.plugins.get(plugin);
  // A data source matches its own triggers.
  const hasWords = !folder.provider && listTriggers(backend).some((trigger) => 'phrase' in trigger);
  expect(Boolean(backend.attributes.whole_words)).toBe(hasWords);
});

test('no example has the name of a library answer', () => {
  const library = readdirSync(join(EXAMPLES, '../library'));
  expect(plugins.filter((plugin) => library.includes(plugin))).toEqual([]);
});
