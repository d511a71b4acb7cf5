import { afterEach, expect, test, vi } from 'vitest';
import attributes from '../../library/wikidata/backend';
import { createEngine } from '../../src/node/server';
import { runShow } from '../../src/node/server/engine/run-show';
import { asker, LIBRARY } from './support';

const ask = await asker('wikidata');
const engine = createEngine([{ ...attributes, name: 'wikidata', dir: `${LIBRARY}/wikidata` }]);
afterEach(() => vi.useRealTimers());

const ENTITY = 'http://www.wikidata.org/entity/';
const snak = (value) => (value ? { snaktype: 'value', datavalue: { value } } : { snaktype: 'somevalue' });
const says = (value, { rank = 'normal', ...more } = {}) => ({
  mainsnak: snak(value),
  rank,
  qualifiers: Object.fromEntries(Object.entries(more).map(([id, one]) => [id, [snak(one)]])),
});
const time = (day, precision = 11, calendar = 'Q1985727') => ({
  time: `${day}T00:00:00Z`,
  precision,
  calendarmodel: ENTITY + calendar,
});
const amount = (size, unit) => ({ amount: `+${size}`, unit: unit ? ENTITY + unit : '1' });
const human = { P31: [says({ id: 'Q5' })], P569: [says(time('+1960-06-15'))] };

async function card(query, claims, { title = 'Zoe Marr', aliases, lang = 'en-GB' } = {}) {
  const [answer] = await engine.ask(query, { lang });
  const entities = { Q1: { claims, aliases }, Q2: { labels: { en: { value: 'Al Roe' } } } };
  const reply = { entities, query: { pages: [{ ns: 0, title, pageprops: { wikibase_item: 'Q1' } }] } };
  const backend = { kind: 'spice', path: 'wikidata', attributes };
  return (await runShow(backend, answer, async () => reply, 20_000))?.structured_answer.data;
}

test.each([
  ['how tall is Tacko Fall?', 'Tacko%20Fall'],
  ["ada lovelace's birthday", 'ada%20lovelace'],
  ['when were the beatles formed', 'beatles'],
  ['who was gracie allen married to', 'gracie%20allen'],
  ['population of boise', 'boise'],
  ['population of bartholomew county', 'bartholomew%20county'],
])('%s asks for %s', async (query, title) => {
  expect(await ask(query)).toBe(`/js/spice/wikidata/${title}`);
});

test.each([
  'population of osaka',
  'area of chile',
  'area of a circle',
  'how old is bill gates wife',
  'how old is she',
  'deer population',
  'eating well as we age',
  'how old is singer zoe marr',
  'how tall is 180 cm',
  'age of empires',
  'age of consent',
  'emoji for a birthday',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test.each([
  [[says(time('+1960-06-15'))], '15 June 1960'],
  [[says(time('+1960-06-00', 10))], 'June 1960'],
  [[says(time('+1960-01-01', 9))], '1960'],
  [[says(time('-0044-00-00', 9))], '44 BC'],
  [[says(time('+1642-12-25', 11, 'Q1985786'))], '25 December 1642 (Julian calendar)'],
  [[says(time('+1960-00-00', 9)), says(time('+1960-06-15'))], '15 June 1960'],
  [[says(time('+1961-06-15')), says(time('+1960-06-15'), { rank: 'preferred' })], '15 June 1960'],
  [[says(time('+1961-06-15')), says(time('+1960-06-15'))], undefined],
  [[says(time('+1960-06-15'), { rank: 'deprecated' })], undefined],
  [[says(time('+1960-00-00', 8))], undefined],
  [[says(time('+1960-00-00', 9), { P1480: { id: 'Q5727902' } })], undefined],
  [[says()], undefined],
])('dates of birth %#', async (P569, wanted) => {
  expect((await card('when was zoe marr born', { P569 }))?.title).toBe(wanted);
});

test('an age turns on the birthday, and stops at death', async () => {
  const age = async (claims) => (await card('how old is zoe marr', claims))?.title;
  vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2020, 5, 14, 12) });
  expect(await age(human)).toBe('59 years');
  vi.setSystemTime(Date.UTC(2020, 5, 15, 12));
  expect(await age(human)).toBe('60 years');
  expect(await age({ ...human, P570: [says(time('+2000-01-01'))] })).toBe('39 years');
  expect(await age({ ...human, P570: [says()] })).toBeUndefined();
  expect(await age({ P569: human.P569 })).toBeUndefined();
});

test('a population is the latest, with its date', async () => {
  const P1082 = [2010, 2020, 2000].map((year) =>
    says(amount(year * 10), { P585: time(`+${year}-00-00`, 9) }),
  );
  expect(await card('population of zoe marr', { P1082 })).toMatchObject({
    title: '20,200',
    subtitle: ['Population', 'Zoe Marr', 'As of 2020'],
  });
});

test("a height is in the reader's units, and must be agreed", async () => {
  const height = async (P2048, lang) => (await card('how tall is zoe marr', { P2048 }, { lang }))?.title;
  expect(await height([says(amount(183, 'Q174728'))])).toBe('1.83 m');
  expect(await height([says(amount(183, 'Q174728'))], 'en-US')).toBe('6 ft 0 in');
  expect(await height([says(amount(183, 'Q174728')), says(amount(1.7, 'Q11573'))])).toBeUndefined();
  expect(await height([says(amount(4, 'Q1'))])).toBeUndefined();
});

test('a marriage that has ended says so', async () => {
  const P26 = [says({ id: 'Q2' }, { P580: time('+1994-01-01'), P582: time('+2021-08-02') })];
  expect((await card('who is zoe marr married to', { P26 })).title).toBe('Al Roe (1994–2021)');
});

test('a redirect counts only if the item has the name', async () => {
  const query = 'when was zoe marr born';
  expect(await card(query, human, { title: 'Tom Marr' })).toBeUndefined();
  const aliases = { en: [{ value: 'Zoë Marr' }] };
  expect((await card(query, human, { title: 'Zed', aliases })).title).toBe('15 June 1960');
});
