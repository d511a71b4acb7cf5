import { readNumber } from '../_shared/numbers';

const DAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

const PERIODS = new Map([
  ['minute', '* * * * *'],
  ['half hour', '*/30 * * * *'],
  ['hour', '0 * * * *'],
  ['day', '0 0 * * *'],
  ['midnight', '0 0 * * *'],
  ['weekday', '0 0 * * 1-5'],
  ['week', '0 0 * * 0'],
  ['month', '0 0 1 * *'],
  ['year', '0 0 1 1 *'],
  ...DAYS.map((day, number): [string, string] => [day, `0 0 * * ${number}`]),
]);
const ADVERBS = new Map(
  Object.entries({
    hourly: 'hour',
    daily: 'day',
    midnight: 'day',
    weekly: 'week',
    monthly: 'month',
    yearly: 'year',
    annually: 'year',
  }),
);

const VALUE = String.raw`(?:\d\d?|[a-z]{3})`;
const ITEM = String.raw`(?:\*|${VALUE}(?:-${VALUE})?)(?:/[1-9]\d?)?`;
const FIELD = new RegExp(`^${ITEM}(?:,${ITEM})*$`);

/** The five fields of a crontab. Dialects with six or seven disagree on what those mean, so they are not read. */
export function readExpression(text: string): string | undefined {
  if (text.startsWith('@')) return PERIODS.get(ADVERBS.get(text.slice(1)) ?? '');
  const fields = text.split(' ');
  const isRead = fields.length === 5 && fields.every((field) => FIELD.test(field));
  return isRead && !/[a-z]/.test(fields.slice(0, 3).join('')) ? text.toUpperCase() : undefined;
}

/** For `every 5 minutes` or `daily`. Cron cannot keep an interval that does not divide the hour or the day. */
export function expressionFor(text: string): string | undefined {
  const period = ADVERBS.get(text) ?? /^(?:every|each|once an?) (.+)$/.exec(text)?.[1] ?? '';
  const [, amount, unit] = /^(.+?) ?(min|h)(?:ute|our|r)?s?$/.exec(period) ?? [];
  if (PERIODS.has(period) || !amount) return PERIODS.get(period);
  const step = readNumber(amount, 'en') ?? 0;
  const size = unit === 'h' ? 24 : 60;
  if (!Number.isInteger(step) || step < 1 || size % step) return undefined;
  if (step === size) return PERIODS.get(unit === 'h' ? 'day' : 'hour');
  const field = step === 1 ? '*' : `*/${step}`;
  return unit === 'h' ? `0 ${field} * * *` : `${field} * * * *`;
}
