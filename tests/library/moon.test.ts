import { expect, test } from 'vitest';
import { fixDay, textOf } from './fixed-day';
import { asker } from './support';

const ask = await asker('moon');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['moon phase 2024-04-08', 'New moon | 0% lit'],
  ['moon phase on july 20, 1969', 'Waxing crescent'],
  ['next full moon', 'July 29, 2026'],
  ['when is the next new moon', 'August 12, 2026'],
  ['when was the last full moon', 'June 29, 2026'],
  ['what was the moon phase on 4/8/24', 'New moon'],
  ['full moon in january', 'January 22, 2027'],
  ['full moon march 2025', 'March 14, 2025'],
])('%s shows %s', async (query, text) => {
  expect(textOf(await ask(query, reader))).toContain(text);
});

test.each(['full moon farm', 'new moon', 'moon', 'moon phase watch', 'blue moon'])(
  '%s gets no answer',
  async (query) => {
    expect(await ask(query, reader)).toBeUndefined();
  },
);

test('lights the other side for the south', async () => {
  const [north, south] = [await ask('moon phase in oslo july 20'), await ask('moon phase in sydney july 20')];
  expect(north.lit).toMatch(/^M0-1A1 1 0 0 1/);
  expect(south.lit).toMatch(/^M0-1A1 1 0 0 0/);
});
