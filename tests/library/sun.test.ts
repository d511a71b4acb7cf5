import { expect, test } from 'vitest';
import { fixDay, textOf } from './fixed-day';
import { asker } from './support';

const ask = await asker('sun');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['sunrise in london on 21 june 2030', '4:43 AM'],
  ['sunset london june 21 2026', '9:22 PM'],
  ['sunset london june 21', 'June 21, 2027'],
  ['when was sunset in london on june 21', 'June 21, 2026'],
  ['what time is sunrise tomorrow in tokyo', 'Thursday, July 16, 2026'],
  ['sunrise and sunset sydney', 'Sunrise and sunset in Sydney'],
  ['sunset in tromsø on june 21', 'The sun stays up all day'],
  ['sunrise in tromso on dec 21', 'The sun stays down all day'],
])('%s shows %s', async (query, text) => {
  expect(textOf(await ask(query, reader))).toContain(text);
});

test.each(['sunrise senior living', 'sunset boulevard', 'sunrise florida', 'sunset', 'sun country'])(
  '%s gets no answer',
  async (query) => {
    expect(await ask(query, reader)).toBeUndefined();
  },
);

test('uses the reader’s place where the host knows it', async () => {
  expect(textOf(await ask('sunset', { loc: { city: 'Lisbon', country_code: 'PT' } }))).toContain('Lisbon');
});
