import { date, dateFrom, dayIn, partsOf, readerOf, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { sheetOf } from './month';

type WeekLocale = Intl.Locale & { weekInfo?: { firstDay: number }; getWeekInfo?(): { firstDay: number } };

function firstWeekdayIn(locale: string, country: string): number {
  const known: WeekLocale = new Intl.Locale(locale, /^[A-Z]{2}$/.test(country) ? { region: country } : {});
  // Node 20 has the property, and later versions the method.
  return ((known.getWeekInfo?.() ?? known.weekInfo)?.firstDay ?? 1) % 7;
}

export default defineGoodie({
  slots: { month: date({ unit: 'month' }), year: date({ unit: 'year' }) },
  handle(request) {
    const { slots, t } = request;
    const { locale, country, zone } = readerOf(request);
    const today = dayIn(zone);
    // In `2007 calendar may` the year stands apart from its month.
    if (slots.year && slots.month && slots.month.guessed !== 'year') return;
    const first =
      slots.year && slots.month ? dateFrom(slots.month, slots.year.day) : (slots.month ?? slots.year);
    const { year, month } = partsOf(first?.day ?? today);
    const length = slots.year && !slots.month ? 12 : 1;
    const sheet = sheetOf({
      year,
      month,
      length,
      today,
      locale: t.locale,
      firstWeekday: firstWeekdayIn(locale, country),
    });
    return { ...result(t('name'), sheet, { content: 'DDH.calendar.page' }), answer: sheet.months[0]!.name };
  },
});
