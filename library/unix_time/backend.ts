import { defineGoodie } from 'spice-runtime/server';
import { dateFormat, DAY, formatOffset, offsetAt } from '../_shared/clock';
import { readDate } from '../_shared/dates';
import { subjectOf } from '../_shared/query';
import { readerOf, type Reader } from '../_shared/reader';
import { result, type Result } from 'spice-runtime/kit';

const NAME = /\b(?:(?:unix|posix|epoch)(?: epoch)?(?: ?time ?stamp| time)?|time ?stamp)\b/;
const FILLER = /\b(?:convert(?:er)?|current|to date|to|in|of|for|from|as|now)\b/g;
const TIME_OF_DAY = /(?:t| at | )([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?(?:z| utc| gmt)?$/;

const write = (wall: number, locale: string): string =>
  dateFormat(locale, { dateStyle: 'long', timeStyle: 'medium' }).format(wall);

const isoFact = (instant: number) => ({
  label: 'ISO 8601',
  value: new Date(instant).toISOString().replace('.000', ''),
  copy: true,
  code: true,
});

function toDate(digits: string, { locale, zone }: Reader): Result {
  const length = digits.replace('-', '').length;
  const [unit, scale] =
    length <= 11 ? ['seconds', 1000] : length <= 14 ? ['milliseconds', 1] : ['microseconds', 0.001];
  const instant = Math.floor(Number(digits) * scale);
  const offset = zone ? offsetAt(zone, instant) : 0;
  const own = { label: `Your time (${formatOffset(offset)})`, value: write(instant + offset, locale) };
  return {
    title: write(instant, locale),
    unit: 'UTC',
    subtitle: `Unix time ${digits}, in ${unit}`,
    facts: [...(offset ? [own] : []), isoFact(instant)],
  };
}

const toStamp = (instant: number, locale: string): Result => ({
  title: String(Math.floor(instant / 1000)),
  copy: true,
  subtitle: `Unix time of ${write(instant, locale)} UTC`,
  facts: [{ label: 'In milliseconds', value: String(instant), copy: true }, isoFact(instant)],
});

function read(text: string, reader: Reader): Result | undefined {
  const [name] = NAME.exec(text) ?? [];
  if (!name) return;
  const rest = text.replace(NAME, '').replace(FILLER, '').replace(/ +/g, ' ').trim();
  const isPlain = /(unix|epoch|posix).*time/.test(name);
  if (!rest) return isPlain || /current|now/.test(text) ? toStamp(Date.now(), reader.locale) : undefined;
  // `unix 101` is a course, and `epoch 2024` a year.
  if (/^-?\d{1,16}$/.test(rest))
    return rest.length > 7 || rest === '0' || (isPlain && rest.length !== 4)
      ? toDate(rest, reader)
      : undefined;

  const [, hours = 0, minutes = 0, seconds = 0] = TIME_OF_DAY.exec(rest) ?? [];
  const date = /\d/.test(rest) && readDate(rest.replace(TIME_OF_DAY, ''), reader);
  if (!date || date.isYearless) return;
  const instant = date.day * DAY + ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return { ...toStamp(instant, reader.locale), description: date.note };
}

export default defineGoodie({
  triggers: { any: ['unix', 'epoch', 'posix', 'timestamp', 'unixtime', 'time stamp'] },
  whole_words: true,
  handle(request) {
    const data = request.query_raw.length < 90 && read(subjectOf(request.query_raw), readerOf(request));
    return data && result('Unix time', data);
  },
});
