import { expect, test } from 'vitest';
import { fixDay, textOf } from './fixed-day';
import { asker } from './support';

const ask = await asker('timer');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['timer', '5:00'],
  ['10 min timer', '10:00'],
  ['set a timer for 1h 30m', '1:30:00'],
  ['timer for half an hour', '30:00'],
  ['timer for an hour and a half', '1:30:00'],
  ['twenty-five minute timer', '25:00'],
  ['timer 90 seconds', '1:30'],
  ['timer 2:15', '2:15'],
])('%s shows %s', async (query, text) => {
  expect(textOf(await ask(query, reader))).toContain(text);
});

test.each([
  'timer 555',
  'timer switch',
  'countdown',
  'timer 0 minutes',
  'timer 999 hours',
  'timer 2 months',
  'timer 5 minutes youtube',
])('%s gets no answer', async (query) => {
  expect(await ask(query, reader)).toBeUndefined();
});

test.each([
  ['de-DE', 'Timer 10 Minuten', '10:00'],
  ['de-DE', '5-Minuten-Timer', '5:00'],
  ['de-DE', 'stell den Wecker auf eine halbe Stunde', '30:00'],
  ['de-DE', 'weck mich in anderthalb Stunden', '1:30:00'],
  ['de-DE', 'eieruhr 7 min', '7:00'],
  ['zh-CN', '倒计时十分钟', '10:00'],
  ['zh-CN', '在线计时器', '5:00'],
  ['zh-CN', '帮我定个半小时的闹钟', '30:00'],
  ['zh-CN', '一个半小时倒计时', '1:30:00'],
  ['zh-CN', '90秒后提醒我', '1:30'],
])('in %s, %s shows %s', async (lang, query, title) => {
  expect((await ask(query, { lang }))?.title).toBe(title);
});

test.each([
  ['de-DE', 'wecker 7 uhr'],
  ['de-DE', 'timer steckdose'],
  ['zh-CN', '高考倒计时'],
  ['zh-CN', '555定时器'],
])('in %s, %s gets no answer', async (lang, query) => {
  expect(await ask(query, { lang })).toBeUndefined();
});
