import { dayOf, onOrAfter, partsOf } from 'spice-runtime/kit';

/** A week of ISO 8601 starts on Monday, and belongs to the year of its Thursday. */
export function isoWeekOf(day: number): { year: number; week: number; monday: number } {
  const monday = onOrAfter(day - 6, 1);
  const { year } = partsOf(monday + 3);
  return { year, monday, week: Math.floor((monday + 3 - dayOf(year, 1, 1)) / 7) + 1 };
}
