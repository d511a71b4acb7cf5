import { afterAll, describe, expect, test, vi } from 'vitest';
import { shownUrl } from '../../src/node/server/proxy/call';
import { createService } from '../../src/node/server/service';
import { casesOf, EXAMPLES, gallery, plugins } from './examples';

const REGISTRY = 'https://packages.example/mirror';
const WIKIPEDIA =
  'https://en.wikipedia.org/w/api.php?action=query&format=json&formatversion=2&generator=search';

/** The upstream URL of each query or follow-up call. */
const UPSTREAM = {
  'npm http-server': `${REGISTRY}/http-server/latest`,
  'npm install @types/node': `${REGISTRY}/%40types%2Fnode/latest`,
  'npm render http-server': `${REGISTRY}/http-server/latest`,
  'npm nra http-server': `${REGISTRY}/http-server/latest`,
  'hn c++ & rust': 'https://hn.algolia.com/api/v1/search?query=c%2B%2B%20%26%20rust&tags=story',
  xkcd: 'https://xkcd.com/info.0.json',
  'xkcd 614': 'https://xkcd.com/614/info.0.json',
  'wiki Mount Fuji': `${WIKIPEDIA}&gsrlimit=1&gsrsearch=Mount%20Fuji&prop=extracts|description|pageimages&exintro=1&explaintext=1&pithumbsize=250`,
  'map of Mount Fuji':
    'https://nominatim.openstreetmap.org/search?q=Mount%20Fuji&format=jsonv2&limit=1&accept-language=en',
  'rhymes with spice': 'https://api.datamuse.com/words?rel_rhy=spice&max=40',
  'define Café': 'https://api.dictionaryapi.dev/api/v2/entries/en/caf%C3%A9',
  'species red fox': 'https://api.inaturalist.org/v1/taxa?q=red%20fox&rank=species&per_page=1',
  'gbp exchange rate': 'https://api.frankfurter.dev/v1/latest?base=GBP',
  'github status': 'https://www.githubstatus.com/api/v2/summary.json',
  'space news': 'https://api.spaceflightnewsapi.net/v4/articles/?limit=6&offset=0',
  '/js/spice/space_news/6': 'https://api.spaceflightnewsapi.net/v4/articles/?limit=6&offset=6',
  'buy lamp': 'https://dummyjson.com/products/search?q=lamp',
  'soup recipes': 'https://www.themealdb.com/api/json/v1/1/search.php?s=soup',
  'tv shows night': 'https://api.tvmaze.com/search/shows?q=night',
  'photos of mountains': 'https://api.openverse.org/v1/images/?q=mountains&license=cc0,pdm',
  'origami videos': 'https://sepiasearch.org/api/v1/search/videos?search=origami&count=20&nsfw=false',
  'sound of chimes': 'https://api.openverse.org/v1/audio/?q=chimes&license=cc0,pdm',
  'sights in são paulo': `${WIKIPEDIA}&gsrlimit=10&gsrsearch=neartitle:%223km,S%C3%A3o%20Paulo%22&prop=coordinates|description|pageimages&pithumbsize=330`,
  'shades of #2A9D8F': 'https://www.thecolorapi.com/scheme?hex=2a9d8f&mode=monochrome&count=12',
  trivia: 'https://opentdb.com/api.php?amount=10&type=multiple&encode=url3986',
  'weather in Bergen': 'https://geocoding-api.open-meteo.com/v1/search?name=bergen&count=20',
  '/js/spice/weather_forecast/-33.9/18.4':
    'https://api.open-meteo.com/v1/forecast?latitude=-33.9&longitude=18.4&timezone=auto&daily=weather_code,temperature_2m_max,temperature_2m_min,precipitation_sum,wind_speed_10m_max',
  'fizz cocktails': 'https://www.thecocktaildb.com/api/json/v1/1/search.php?s=fizz',
  'public holidays no': 'https://nagerholidays.com/api/v4/Holidays/NO/Next',
  'SE10 8XJ': 'https://api.postcodes.io/postcodes/se108xj',
  earthquakes: 'https://earthquake.usgs.gov/earthquakes/feed/v1.0/summary/significant_month.geojson',
};

vi.stubEnv('npm_config_registry', `${REGISTRY}/`);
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
    expect(own.map((answer) => answer.call)).toEqual(call === null ? [] : [call]);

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

test.each([
  ['weather', '/js/spice/weather/Oslo'],
  ['public holidays', '/js/spice/holidays/NO'],
])(`"%s" falls back on the reader's location`, async (query, call) => {
  expect(await ask(query, { loc: { city: 'Oslo', country_code: 'NO' } })).toMatchObject([{ call }]);
});
