// From a sentence's slots to what is asked.
import {
  date,
  dateFrom,
  dayIn,
  formatDay,
  number,
  optional,
  place,
  wallTime,
  weekdayOf,
  type Translate,
} from 'spice-runtime/kit';
import type { HandleRequest } from 'spice-runtime/server';
import { MOST_DAYS_AHEAD, type Period } from './periods';
import type { Question } from './state';

const POINT = /^(-?\d\d?\.\d+)(?:, ?| )(-?\d{1,3}\.\d+)$/;
const SATURDAY = 6;
/** Until this hour, `tonight` is the night that has begun. */
const DAWN = 4;

function readPoint(text: string) {
  const [, latitude, longitude] = POINT.exec(text) ?? [];
  return latitude ? { latitude: Number(latitude), longitude: Number(longitude) } : undefined;
}

export const slots = {
  place: optional(place()),
  point: optional(readPoint),
  day: optional(date({ look: 'ahead' })),
  part: optional(['morning', 'afternoon', 'evening', 'night'] as const),
  span: optional(['tonight', 'weekend', 'week'] as const),
  days: optional(number({ whole: true, min: 2, max: 10 })),
  degrees: optional(number({ min: -80, max: 140 })),
  fall: optional(['rain', 'snow'] as const),
  about: optional(['wind', 'temperature', 'high', 'low', 'sky'] as const),
  scale: optional(['celsius', 'fahrenheit'] as const),
};

export type Asked = HandleRequest<typeof slots>['slots'];

function periodOf({ day, part, span, days, tense }: Asked, zone: string, now: number): Period | undefined {
  const today = dayIn(zone, now);
  if (span === 'tonight') {
    const first = new Date(wallTime(zone, now)).getUTCHours() < DAWN ? -1 : 0;
    return { first, last: first, part: 'night' };
  }
  if (span === 'weekend') {
    const saturday = weekdayOf(today) ? SATURDAY - weekdayOf(today) : -1;
    return { first: Math.max(saturday, 0), last: saturday + 1 };
  }
  if (day || part) {
    const first = day ? dateFrom(day, today).day - today : 0;
    return { first, last: first, part };
  }
  if (span || days || tense === 'next') return { first: 0, last: (days ?? 7) - 1 };
  return tense === 'future' ? { first: 0, last: 0 } : undefined;
}

/** The question, by a place's clock. There is none about the past, or about days that no forecast reaches. */
export function questionOf(asked: Asked, zone: string, now: number, t: Translate): Question | undefined {
  const about = asked.fall ?? asked.about;
  const period = periodOf(asked, zone, now);
  // The plain card has today and the week.
  if (!period || (!about && !period.first && !period.part && asked.span !== 'weekend')) return { about };
  if ((period.first < 0 && asked.span !== 'tonight') || period.last > MOST_DAYS_AHEAD) return undefined;
  const other = asked.day && dateFrom(asked.day, dayIn(zone, now)).other;
  const note = other ? t('other_day', { date: formatDay(other, t.locale) }) : undefined;
  return { about, period, note, asksWhen: asked.tense === 'next' };
}
