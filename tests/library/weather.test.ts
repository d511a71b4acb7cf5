import { expect, test } from 'vitest';
import { daysOf, stepsFrom } from '../../library/weather/forecast';
import { skyOf } from '../../library/weather/sky';
import { askedIn, fixDay } from './fixed-day';
import { asker } from './support';

const ask = await asker('weather');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['berlin weather', { label: 'Berlin, Germany', ahead: 0, isFahrenheit: true }],
  ['will it rain tomorrow in paris', { ahead: 1, fall: 'rain' }],
  ['weather in paris on friday', { ahead: 2 }],
  ['weather in lima in celsius', { isFahrenheit: false }],
  ['weather in cordoba spain', { label: 'Cordoba, Andalucía, Spain' }],
  ['hampton ga weather', { label: 'Hampton, Georgia, United States' }],
  ['weather in mazatlan', { zone: 'America/Mazatlan' }],
  ['utah 7 day forecast', { label: 'Salt Lake City, Utah, United States' }],
])('%s asks for %o', async (query, asked) => {
  expect(askedIn(await ask(query, reader))).toMatchObject(asked);
});

test.each([
  'weather channel',
  'weather',
  'nice weather',
  'weather in spring',
  'weather in cabo december',
  'weather in paris yesterday',
  'weather in paris on christmas',
  'china forecast',
  'oil price forecast',
  'will it blend',
])('%s gets no answer', async (query) => {
  expect(await ask(query, reader)).toBeUndefined();
});

test('calls with the place’s coordinates, and in Celsius outside the United States', async () => {
  const call = await ask('berlin weather', { zone: 'Europe/Berlin' });
  expect(call).toMatch(/^\/js\/spice\/weather\/52.52\/13.40\//);
  expect(askedIn(call).isFahrenheit).toBe(false);
});

const step = (time, hours, air_temperature, symbol_code, details) => ({
  time: `2026-07-${time}:00:00Z`,
  data: {
    instant: { details: { air_temperature, wind_speed: 2 } },
    [`next_${hours}_hours`]: { summary: { symbol_code }, details },
  },
});

test('sums up the days by the place’s clock, from the present hour', () => {
  const timeseries = [
    step('15T11', 1, 40, 'rain', { precipitation_amount: 9 }),
    step('15T12', 1, 20, 'cloudy', { precipitation_amount: 0 }),
    step('15T18', 6, 15, 'fair_night', { air_temperature_min: 11, air_temperature_max: 16 }),
    step('16T00', 6, 16, 'rain', {
      air_temperature_min: 16,
      air_temperature_max: 24,
      precipitation_amount: 3,
    }),
  ];
  expect(daysOf(stepsFrom({ properties: { timeseries } }, Date.now()), 'Asia/Tokyo')).toMatchObject([
    { high: 20, low: 20, precipitation: 0, symbol: 'cloudy' },
    { high: 24, low: 11, precipitation: 3, symbol: 'rain' },
  ]);
});

test.each([
  ['clearsky_night', 'Clear', 'night'],
  ['heavyrainshowers_day', 'Heavy rain showers', 'rain'],
  ['lightssnowshowersandthunder_day', 'Light snow showers and thunder', 'thunder'],
])('the symbol %s is %s', (symbol, words, picture) => {
  expect(skyOf(symbol)).toEqual({ words, picture });
});
