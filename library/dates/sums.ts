// Questions that count: between two dates, until or since one, and from one.
import { dateFrom, formatDay, partsOf, type DateValue, type Result } from 'spice-runtime/kit';
import { describeSpan, factsOf, nameOf, notesOf, writeSpan, type Dated, type Desk } from './describe';
import { addSpan, type Span, type Unit } from './spans';

const isOpen = ({ guessed }: Dated): boolean => guessed === 'year' || guessed === 'week';

/** A date that leaves its year open takes it from the other: `march 1 to june 1 2020`. */
export function between(first: DateValue, second: DateValue, unit: Unit, desk: Desk): Result {
  if (isOpen(first) && !isOpen(second))
    return describeSpan([dateFrom(first, second.day, 'back'), second], unit, desk);
  if (isOpen(second)) return describeSpan([first, dateFrom(second, first.day, 'ahead')], unit, desk);
  // `1/1/40 to 1/1/50` is ten years, wherever a century would be cut.
  const sharesCentury = first.guessed && second.guessed && first.day > second.day;
  const start = sharesCentury ? dateFrom(first, second.day) : first;
  return describeSpan([start, second], unit, desk);
}

/** `direction` is 1 for the time until a date, and -1 for the time since. The title says if it lies the other way. */
export function fromToday(date: Dated, direction: number, unit: Unit, desk: Desk): Result {
  const card = describeSpan([{ day: desk.today }, date], unit, desk);
  if ((date.day - desk.today) * direction >= 0) return card;
  return { ...card, title: desk.t(direction > 0 ? 'ago' : 'ahead', { span: card.title }) };
}

export function age(birth: Dated, desk: Desk): Result | undefined {
  if (!isOpen(birth) && birth.day < desk.today) return fromToday(birth, -1, 'years', desk);
}

export function shift(from: Dated, span: Span, sign: number, desk: Desk): Result | undefined {
  const { t } = desk;
  const day = addSpan(from.day, span, sign) ?? NaN;
  // Before 1583 nobody used this calendar.
  if (!(partsOf(day).year >= 1583 && partsOf(day).year <= 9999)) return;
  return {
    title: formatDay(day, t.locale),
    subtitle: t(sign < 0 ? 'before' : 'after', { span: writeSpan(span, desk), date: nameOf(from, desk) }),
    description: notesOf([from], desk, 'weekdays' in span && t('holidaysCounted')),
    facts: factsOf(day, desk),
  };
}
