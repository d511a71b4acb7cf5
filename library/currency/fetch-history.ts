import { setTimeout as wait } from 'node:timers/promises';
import { daysOf, type History, type Period } from './history';
import { rateBetween, ratesOn, type Rates } from './rates';

/** The sum does not wait longer than this for its chart. */
const PATIENCE_MS = 800;

/** Gives the API's reply for one currency against the dollar, from a date on. */
type FetchSince = (code: string, date: string) => Promise<unknown>;

/** Each currency is fetched by itself, so that one cached reply serves all its pairs. */
export async function fetchHistory(
  rates: Rates,
  from: string,
  to: string,
  fetchSince: FetchSince,
): Promise<History | undefined> {
  const { date: end, rate: latest } = rateBetween(rates, from, to)!;
  if (!end) return undefined;
  const start = new Date(daysOf('year', end)[0]!).toISOString().slice(0, 10);
  const replies = await Promise.race([
    Promise.all([from, to].map((code) => (code === 'USD' ? undefined : fetchSince(code, start)))),
    wait(PATIENCE_MS, undefined, { ref: false }),
  ]);
  if (!replies) return undefined;

  const ratesIn = (period: Period) => {
    const days = daysOf(period, end).slice(0, -1);
    const [sold, bought] = [from, to].map((code, side) =>
      code === 'USD' ? days.map(() => 1) : ratesOn(days, replies[side], code),
    );
    // The chart ends on the rate that the card shows, even if the history was cached before that came.
    return [...days.map((_, index) => bought![index]! / sold![index]!), latest].map((rate) =>
      rate ? Number(rate.toPrecision(6)) : null,
    );
  };
  const history = { end, month: ratesIn('month'), year: ratesIn('year') };
  return history.month.filter(Boolean).length > 1 ? history : undefined;
}
