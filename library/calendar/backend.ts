import { defineGoodie } from 'spice-runtime/server';
import { dayIn } from '../_shared/clock';
import { readMonth, readYear } from '../_shared/dates';
import { partsOf } from '../_shared/days';
import { subjectOf } from '../_shared/query';
import { readerOf, type Reader } from '../_shared/reader';
import { result } from 'spice-runtime/kit';
import { monthsOf } from './month';

const MONTH_STEPS = new Map(
  Object.entries({ '': 0, 'this month': 0, today: 0, 'next month': 1, 'last month': -1 }),
);

type WeekLocale = Intl.Locale & { weekInfo?: { firstDay: number }; getWeekInfo?(): { firstDay: number } };

function firstWeekdayOf(locale: string): number {
  const known: WeekLocale = new Intl.Locale(locale);
  // Node 20 has the property, and later versions the method.
  return ((known.getWeekInfo?.() ?? known.weekInfo)?.firstDay ?? 1) % 7;
}

function readPeriod(text: string, reader: Reader) {
  const now = partsOf(dayIn(reader.zone));
  const step = MONTH_STEPS.get(text);
  if (step !== undefined) return { year: now.year, month: now.month + step, length: 1 };
  const words = text.split(' ');
  const month = words.map(readMonth).find(Boolean);
  const rest = words.filter((word) => !month || readMonth(word) !== month).join(' ');
  const year = rest ? readYear(rest, reader) : now.year;
  return year ? { year, month: month ?? 1, length: month ? 1 : 12 } : undefined;
}

export default defineGoodie({
  triggers: { any: ['calendar', 'calender'] },
  whole_words: true,
  handle(request) {
    const reader = readerOf(request);
    const words = subjectOf(request.query_raw).split(/[ ,]+/);
    const period = readPeriod(
      words.filter((word) => !/^(calend[ae]r|for|of|show)$/.test(word)).join(' '),
      reader,
    );
    if (!period) return;
    const { locale, zone } = reader;
    const page = { ...period, locale, firstWeekday: firstWeekdayOf(locale), today: dayIn(zone) };
    const data = { page, months: monthsOf(page), step: page.length === 1 ? 'month' : 'year' };
    return { ...result('Calendar', data, { content: 'DDH.calendar.page' }), answer: data.months[0]!.name };
  },
});
