// Frankfurter's replies: https://frankfurter.dev/
import { DAY } from 'spice-runtime/kit';

/** What one of `base` buys of `quote`. Rows may be of different days. */
interface Row {
  date: string;
  base: string;
  quote: string;
  rate: number;
}

/** Of one currency, against the base of its table. The base itself has no date. */
export type Rates = Record<string, { rate: number; date?: string }>;

const isRow = (row: Partial<Row> | null): row is Row =>
  /^[A-Z]{3} [A-Z]{3} \d{4}-\d\d-\d\d$/.test(`${row?.base} ${row?.quote} ${row?.date}`) &&
  !Number.isNaN(Date.parse(row!.date!)) &&
  Number.isFinite(row!.rate) &&
  row!.rate! > 0;

const rowsOf = (reply: unknown): Row[] => (Array.isArray(reply) ? reply.filter(isRow) : []);

export function readRates(reply: unknown): Rates {
  const rates: Rates = {};
  for (const { base, quote, rate, date } of rowsOf(reply)) {
    rates[quote] = { rate, date };
    rates[base] = { rate: 1 };
  }
  return rates;
}

/** The rate between any two currencies of a table, dated by the older of their rows. */
export function rateBetween(
  rates: Rates,
  from: string,
  to: string,
): { rate: number; date?: string } | undefined {
  const [sold, bought] = [rates[from], rates[to]];
  return sold && bought && { rate: bought.rate / sold.rate, date: [sold.date, bought.date].sort()[0] };
}

/** As long as a run of bank holidays. After that, a rate is missing. */
const STANDS_FOR = 10 * DAY;

/** The rate that stood on each of `days`, from a reply for a range of dates. */
export function ratesOn(days: number[], reply: unknown, code: string): (number | undefined)[] {
  const rows = rowsOf(reply)
    .filter(({ quote }) => quote === code)
    .map(({ date, rate }) => ({ day: Date.parse(date), rate }))
    .sort((a, b) => b.day - a.day);
  return days.map((day) => rows.find((row) => row.day <= day && day - row.day <= STANDS_FOR)?.rate);
}
