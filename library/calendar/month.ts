import { dayOf, formatDay, onOrAfter } from 'spice-runtime/kit';

interface Settings {
  locale: string;
  /** Sunday is 0. */
  firstWeekday: number;
  today: number;
}

/** A month's table. It always has six weeks, so that turning the page moves nothing. */
function monthOf(year: number, month: number, { locale, firstWeekday, today }: Settings) {
  const [first, last] = [dayOf(year, month, 1), dayOf(year, month + 1, 0)];
  const start = onOrAfter(first - 6, firstWeekday);
  const weekFrom = (day: number) => Array.from({ length: 7 }, (_, at) => day + at);
  const cellOf = (day: number) => ({
    date: day >= first && day <= last ? day - first + 1 : '',
    isToday: day === today && day >= first && day <= last,
  });
  return {
    name: formatDay(first, locale, { month: 'long', year: 'numeric' }),
    weekdays: weekFrom(start).map((day) => ({
      letter: formatDay(day, locale, { weekday: 'narrow' }),
      name: formatDay(day, locale, { weekday: 'long' }),
    })),
    weeks: Array.from({ length: 6 }, (_, at) => weekFrom(start + 7 * at).map(cellOf)),
  };
}

export interface Page extends Settings {
  year: number;
  month: number;
  /** How many months show. */
  length: number;
}

/** What the card is drawn from. */
export const sheetOf = (page: Page) => ({
  page,
  step: page.length === 1 ? 'month' : 'year',
  months: Array.from({ length: page.length }, (_, at) => monthOf(page.year, page.month + at, page)),
});
