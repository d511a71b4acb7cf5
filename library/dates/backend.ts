import {
  date,
  dateFrom,
  dayIn,
  dayOf,
  number,
  optional,
  partsOf,
  readerOf,
  result,
  type Result,
} from 'spice-runtime/kit';
import { defineGoodie, type HandleRequest } from 'spice-runtime/server';
import type { Desk } from './describe';
import * as lookups from './lookups';
import { feast, feastOfYear, goal, span } from './slots';
import { age, between, fromToday, shift } from './sums';

const NEAR = { yesterday: -1, today: 0, tomorrow: 1, last: -1, this: 0, next: 1 };

const SLOTS = {
  date: optional(date()),
  past: optional(date({ look: 'back' })),
  end: optional(date()),
  near: optional(['yesterday', 'today', 'tomorrow']),
  nearYear: optional(['last', 'this', 'next']),
  feast: optional(feast()),
  pastFeast: optional(feast('back')),
  feastOfYear: optional(feastOfYear),
  until: optional(goal('ahead')),
  since: optional(goal('back')),
  month: optional(date({ unit: 'month' })),
  year: optional(date({ unit: 'year' })),
  week: optional(number({ whole: true, min: 1, max: 53 })),
  span: optional(span),
  weekdays: optional(number({ whole: true, min: 1, max: 1e6, article: true })),
  unit: optional(['weekdays', 'days', 'weeks', 'months', 'years']),
  direction: optional(['later', 'earlier']),
};

function answer({ slots, query }: HandleRequest<typeof SLOTS>, desk: Desk): Result | undefined {
  const { unit = 'days', month } = slots;
  const year = partsOf(slots.year?.day ?? desk.today).year + NEAR[slots.nearYear ?? 'this'];
  const said = slots.date ?? slots.past ?? slots.feast ?? slots.pastFeast ?? slots.feastOfYear;
  // In `what day does christmas fall on in 2030` the year stands apart from its date.
  const isApart = said && (slots.year ?? slots.nearYear);
  const dated = isApart ? dateFrom(said, dayOf(year, 1, 1), 'ahead') : said;
  if (isApart && partsOf(dated!.day).year !== year) return;
  const day = dated ?? { day: desk.today + NEAR[slots.near ?? 'today'] };
  const sign = slots.direction === 'earlier' ? -1 : 1;

  switch (slots.question) {
    case 'day':
      return lookups.oneDate(day, desk);
    case 'shift':
      // `seven years ago` is more often a title than a sum.
      if (slots.mayBeTitle && !/\d/.test(query) && !said?.feast) return;
      return shift(day, slots.span ?? { weekdays: slots.weekdays }, sign, desk);
    case 'between':
      return between(slots.date!, slots.end!, unit, desk);
    case 'until':
      return fromToday(slots.until ?? { day: dayOf(year, 12, 31) }, 1, unit, desk);
    case 'since':
      return fromToday(slots.since!, -1, unit, desk);
    case 'age':
      return age(day, desk);
    case 'week':
      return slots.week ? lookups.daysOfWeek(slots.week, year, desk) : lookups.weekOf(day, desk);
    case 'dayOfYear':
      return lookups.ordinalDay(day, desk);
    case 'year':
      return lookups.partOfToday({ year: 'numeric' }, desk);
    case 'month':
      return lookups.partOfToday({ month: 'long' }, desk);
    case 'leapYear':
      return slots.direction ? lookups.nearestLeapYear(sign, desk) : lookups.leapYear(year, desk);
    case 'length':
      return month ? lookups.lengthOfMonth(month.day, desk) : lookups.lengthOfYear(year, desk);
  }
}

export default defineGoodie({
  slots: SLOTS,
  handle(request) {
    const { t } = request;
    const data = answer(request, { t, today: dayIn(readerOf(request).zone) });
    return data && result(t('name'), data);
  },
});
