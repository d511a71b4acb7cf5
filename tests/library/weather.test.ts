import { describe, expect, test } from 'vitest';
import { fixDay, textOf } from './fixed-day';
import { shower } from './shown';
import { asker } from './support';

const [ask, show] = [await asker('weather'), await shower('weather')];
const [AMERICAN, GERMAN, CHINESE] = [
  { zone: 'America/New_York' },
  { zone: 'Europe/Berlin', lang: 'de-DE' },
  { zone: 'Asia/Shanghai', lang: 'zh-CN' },
];
const EUROPEAN = { zone: 'Europe/Paris' };
const HOUR = 3_600_000;
fixDay();

const entry = (start, hours, air_temperature, symbol_code, details = {}, wind_speed = 5) => ({
  time: new Date(start).toISOString(),
  data: {
    instant: { details: { air_temperature, wind_speed, relative_humidity: 60 } },
    [`next_${hours}_hours`]: { summary: { symbol_code }, details },
  },
});
const replyOf = (timeseries) => ({ properties: { timeseries } });

/** From Wednesday noon, UTC: 20 °C and cloudy, but for rain on Thursday, a gale on Friday, and snow on Saturday. */
function forecast(days = 9) {
  const noon = Date.parse('2026-07-15T12:00:00Z');
  const special = {
    20: [10, 'rain', { precipitation_amount: 2.54 }],
    46: [20, 'clearsky_day'],
    47: [20, 'clearsky_day'],
    48: [20, 'clearsky_day', { air_temperature_min: 18, air_temperature_max: 30 }, 20],
    72: [-0.2, 'heavysnow', { precipitation_amount: 8 }],
  };
  const entries = [];
  for (let hour = 0; hour < days * 24; hour += hour < 48 ? 1 : 6)
    entries.push(entry(noon + hour * HOUR, hour < 48 ? 1 : 6, ...(special[hour] ?? [20, 'cloudy'])));
  return replyOf(entries);
}

const cardFor = async (query, reader = EUROPEAN, reply = forecast()) =>
  (await show(query, reply, reader))?.data;

test.each([
  ['berlin weather', '68°F | Cloudy | Berlin, Germany | Wednesday 2 PM | Wind: 11 mph | Humidity: 60%'],
  ['weather in lima in celsius', '20°C'],
  ['weather in cordoba spain', /C[oó]rdoba, Andalu.*, Spain/],
  ['hampton ga weather', 'Hampton, Georgia, United States'],
  ['weather in mazatlan', 'Wednesday 5 AM'],
  ['weather in delhi', 'Wednesday 5:30 PM'],
  ['utah 7 day forecast', 'Salt Lake City, Utah, United States'],
  ['weather in portland', 'You may have meant: Portland, Maine'],
  ['weather in 48.85, 2.35', 'Near Paris, France'],
  ['will it rain tomorrow in paris', 'Precipitation: 0.1 in'],
])('%s shows an American %s', async (query, wanted) => {
  expect(textOf(await cardFor(query, AMERICAN))).toMatch(wanted);
});

test.each([
  ['weather in paris on friday', '30° / 18°C | Clear | Paris, France | Friday, July 17'],
  ['paris weather this weekend', /^20° \/ 0°C \| Paris, France \| Sat, Jul 18 – Sun, Jul 19/],
  ['will it rain tomorrow in paris', /^Yes, rain is forecast .* Thursday, July 16 \| From about: Thu 10 AM/],
  ['will it rain in paris tomorrow afternoon', /^No rain is forecast .* July 16, afternoon/],
  ['will it rain in paris', /^No rain is forecast .* The rest of today/],
  ['is it raining in paris', /^No rain is forecast now/],
  ['when will it rain in paris', /^Rain from about Thursday 10 AM/],
  ['will it snow in paris this weekend', /^Yes, snow is forecast .* Precipitation, as water: 8 mm/],
  ['will it snow in paris tomorrow', /^No snow is forecast/],
  ['how windy is it in paris', /^18 km\/h \| Wind/],
  ['will it be windy in paris on friday', /^Up to 72 km\/h/],
  ['what is the high in paris on friday', /^30°C \| High/],
  ['what is the low in paris tomorrow', /^10°C \| Low/],
  ['how cold will it be in paris tonight', /^20° \/ 20°C .* July 15, overnight/],
  ['will it be sunny in paris on friday', /^Clear/],
  // It is already Thursday there, and the rain comes that evening.
  ['will it rain tomorrow in auckland', /^No rain is forecast .* Friday, July 17/],
])('%s leads with %s', async (query, wanted) => {
  expect(textOf(await cardFor(query))).toMatch(wanted);
});

test.each([
  'weather channel',
  'nice weather',
  'weather in spring',
  'weather in cabo december',
  'weather in paris yesterday',
  'weather in paris on christmas',
  'weather yesterday',
  'weather in 0.00, -140.00',
  'will it rain in paris in the next 10 days',
  'china forecast',
  'oil price forecast',
  'forecast',
  'temperature',
  'turkey temperature',
  'temperature of venus',
  'will it blend',
])('%s gets no answer', async (query) => {
  expect(await ask(query, AMERICAN)).toBeUndefined();
});

test('calls with the place’s coordinates alone', async () => {
  expect(await ask('berlin weather')).toMatch(/^\/js\/spice\/weather\/52\.52\/13\.4\d$/);
});

test('Britain has Celsius and miles', async () => {
  const card = await cardFor('london weather', { zone: 'Europe/London' });
  expect(textOf(card)).toMatch(/^20°C .* Wind: 11 mph/);
});

test('with no place it takes the host’s location, or else asks for one', async () => {
  const loc = { city: 'Lyon', country_code: 'FR', latitude: 45.75, longitude: 4.85 };
  expect(textOf(await cardFor('weather', { ...EUROPEAN, loc }))).toMatch(/^20°C \| Cloudy \| Lyon/);
  expect(await ask('will it rain today')).toMatchObject({ title: 'Weather where you are', hasField: true });
});

test('a forecast wholly in the past is no answer, nor is a day that it does not cover', async () => {
  const old = replyOf([entry(Date.now() - 6 * HOUR, 6, 20, 'cloudy')]);
  expect(await cardFor('paris weather', EUROPEAN, old)).toBeUndefined();
  expect((await cardFor('paris weather', EUROPEAN, forecast(3))).days).toHaveLength(3);
  for (const query of ['paris weather on saturday', 'will it rain in paris this week'])
    expect(await cardFor(query, EUROPEAN, forecast(3)), query).toBeUndefined();
});

test('sums up the days by the place’s clock, from the present hour', async () => {
  const at = (time) => Date.parse(`2026-07-${time}:00:00Z`);
  const reply = replyOf([
    entry(at('15T11'), 1, 40, 'rain', { precipitation_amount: 9 }),
    entry(at('15T12'), 6, 20, 'cloudy'),
    entry(at('15T18'), 6, 15, 'fair_night', { air_temperature_min: 11, air_temperature_max: 16 }),
    entry(at('16T00'), 6, 16, 'rain', { air_temperature_max: 24, precipitation_amount: 3 }),
    entry(at('16T06'), 6, 18, 'cloudy'),
  ]);
  expect((await cardFor('tokyo weather', EUROPEAN, reply)).days).toMatchObject([
    { name: 'Today', high: '20°', low: '20°', words: 'Cloudy' },
    { name: 'Thu', high: '24°', low: '11°', words: 'Rain' },
  ]);
});

test('charts the next 24 hours, or what was asked about', async () => {
  const rowsOf = async (query) =>
    (await cardFor(query)).hours.markup.replace(/\s/g, ' ').match(/scope="row">.*?<\/tr>/g);
  const rows = await rowsOf('paris weather');
  expect(rows).toHaveLength(24);
  expect(rows[20]).toMatch(/Thursday 10 AM.*10°C/);
  expect((await rowsOf('will it rain in paris tomorrow'))[10]).toMatch(/Thursday 10 AM.*2\.5 mm/);
});

test.each([
  ['clearsky_night', 'Clear'],
  ['heavyrainshowers_day', 'Heavy rain showers'],
  ['lightssnowshowersandthunder_day', 'Light snow showers and thunder'],
  ['sleet', 'Sleet'],
  ['constructor', ''],
])('the symbol %s is "%s"', async (symbol, words) => {
  const reply = replyOf([0, 6].map((hour) => entry(Date.now() + hour * HOUR, 6, 5, symbol)));
  expect((await cardFor('paris weather', EUROPEAN, reply)).unit).toBe(words);
});

describe('in other languages', () => {
  test.each([
    ['wetter berlin', GERMAN, /^20 °C \| Bewölkt \| Berlin, Deutschland \| Mittwoch, 14 Uhr/],
    ['münchen wetter morgen', GERMAN, /München.* Donnerstag, 16\. Juli/],
    ['wie wird das wetter am wochenende in köln', GERMAN, /Köln.* 18\. .* 19\. Juli/],
    ['regnet es morgen in hamburg', GERMAN, /^Ja, Regen ist vorhergesagt .* 2,5 mm/],
    ['wird es am samstag in wien schneien', GERMAN, /^Ja, Schnee/],
    ['wie warm ist es in rom', GERMAN, /^20 °C .* Rom, Italien/],
    ['wetter', GERMAN, /^Das Wetter bei Ihnen/],
    ['北京天气', CHINESE, /^20°C \| 阴 \| 中国北京/],
    ['上海明天天气怎么样', CHINESE, /上海.* 7月16日/],
    ['北京今天会下雨吗', CHINESE, /^预计无雨/],
    ['明天广州会不会下雨', CHINESE, /^预计有雨/],
    ['深圳现在多少度', CHINESE, /^20°C/],
    ['天气预报', CHINESE, /^您所在地的天气/],
  ])('%s', async (query, reader, wanted) => {
    expect(textOf(await cardFor(query, reader))).toMatch(wanted);
  });

  test.each([
    ['wetter app', GERMAN],
    ['schönes wetter', GERMAN],
    ['天气之子', CHINESE],
    ['温度', CHINESE],
  ])('%s gets no answer', async (query, reader) => {
    expect(await ask(query, reader)).toBeUndefined();
  });

  test('a Chinese card has no word in Latin letters', async () => {
    const card = await cardFor('北京天气', CHINESE);
    const days = card.days.flatMap(({ name, date, words }) => [name, date, words]);
    const chart = card.hours.markup.replace(/<.*?>/g, ' ');
    expect([textOf(card), chart, ...days].join(' ')).not.toMatch(/[a-z]{2}/i);
  });
});
