import {
  date,
  dateFormat,
  DAY,
  formatOffset,
  offsetAt,
  optional,
  readerOf,
  result,
  time,
  type Fact,
  type Result,
  type Translate,
} from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';

const ISO = /^(\d{4}-\d\d-\d\d)[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(Z|[+-]\d\d:?\d\d)?$/i;

function readIso(text: string): number | undefined {
  const [, day, offset] = ISO.exec(text) ?? [];
  const instant = day ? Date.parse(`${text}${offset ? '' : 'Z'}`.toUpperCase().replace(' ', 'T')) : NaN;
  // `Date` would take 30 February as a day in March.
  return !Number.isNaN(instant) && new Date(day!).toISOString().startsWith(day!) ? instant : undefined;
}

const write = (wall: number, t: Translate): string =>
  dateFormat(t.locale, { dateStyle: 'long', timeStyle: 'medium' }).format(wall);

const isoFact = (instant: number, t: Translate): Fact => ({
  label: t('iso'),
  value: new Date(instant).toISOString().replace('.000', ''),
  copy: true,
  code: true,
});

function toDate(digits: string, zone: string, t: Translate): Result {
  const length = digits.replace('-', '').length;
  const [unit, scale] =
    length <= 11 ? ['seconds', 1000] : length <= 14 ? ['milliseconds', 1] : ['microseconds', 0.001];
  const instant = Math.floor(Number(digits) * scale);
  const offset = offsetAt(zone, instant);
  const own = { label: t('yours', { offset: formatOffset(offset) }), value: write(instant + offset, t) };
  return {
    title: write(instant, t),
    unit: 'UTC',
    subtitle: t(unit, { digits }),
    facts: [...(offset ? [own] : []), isoFact(instant, t)],
  };
}

const toStamp = (instant: number, t: Translate): Result => ({
  title: String(Math.floor(instant / 1000)),
  copy: true,
  subtitle: t('of', { time: write(instant, t) }),
  facts: [{ label: t('inMilliseconds'), value: String(instant), copy: true }, isoFact(instant, t)],
});

export default defineGoodie({
  slots: {
    digits: optional((text: string) => (/^-?\d{1,16}$/.test(text) ? text : undefined)),
    iso: optional({
      longest: 20,
      read(text: string) {
        const value = readIso(text);
        return value === undefined ? undefined : { value };
      },
    }),
    date: optional(date()),
    time: optional(time()),
  },
  handle(request) {
    const { slots, t } = request;
    const { digits, iso, date, time } = slots;
    if (digits) {
      // `unix 101` is a course, and `epoch 2024` a year.
      const isStamp = digits.length > 7 || digits === '0' || (slots.saysTime && digits.length !== 4);
      return isStamp ? result(t('name'), toDate(digits, readerOf(request).zone, t)) : undefined;
    }
    if (!date) return result(t('name'), toStamp(iso ?? Date.now(), t));
    // `epoch friday` asks nothing of a clock.
    if (!slots.saysTime && !/\d/.test(request.query)) return;
    const { hour = 0, minute = 0, second = 0 } = time ?? {};
    const instant = date.day * DAY + ((hour * 60 + minute) * 60 + second) * 1000;
    const other = date.other === undefined ? undefined : write(instant + (date.other - date.day) * DAY, t);
    return result(t('name'), { ...toStamp(instant, t), description: other && t('orElse', { time: other }) });
  },
});
