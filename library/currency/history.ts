import { chart, dateFormat, DAY, formatNumber, type Translate } from 'spice-runtime/kit';

/** How many points a chart has, and how many days apart. */
export const PERIODS = { month: { points: 31, step: 1 }, year: { points: 53, step: 7 } };
export type Period = keyof typeof PERIODS;

/** A pair's rates on the days of each period, up to the date `end`. */
export type History = { end: string } & Record<Period, (number | null)[]>;

export function daysOf(period: Period, end: string): number[] {
  const { points, step } = PERIODS[period];
  return Array.from({ length: points }, (_, index) => Date.parse(end) - (points - 1 - index) * step * DAY);
}

export function inverted({ end, month, year }: History): History {
  const invert = (rates: (number | null)[]) => rates.map((rate) => rate && 1 / rate);
  return { end, month: invert(month), year: invert(year) };
}

interface Shown {
  from: string;
  to: string;
  period: Period;
  locale: string;
}

/** The chart of a period, and by how much the rate has changed in it. */
export function describeHistory(history: History, { from, to, period, locale }: Shown, t: Translate) {
  const [values, days] = [history[period], daysOf(period, history.end)];
  const write = (options: Intl.DateTimeFormatOptions) =>
    days.map((day) => dateFormat(t.locale, options).format(day));
  const [first, last] = [values[0], values.at(-1)];
  const percent = { style: 'percent', signDisplay: 'exceptZero', maximumFractionDigits: 1 } as const;
  return {
    change:
      first && last ? t('change', { from, to, change: formatNumber(last / first - 1, locale, percent) }) : '',
    chart: chart({
      kind: 'area',
      name: t('chart', { from, to, period }),
      labels: write({ dateStyle: 'medium' }),
      shortLabels: write(
        period === 'year' ? { month: 'short', year: 'numeric' } : { month: 'short', day: 'numeric' },
      ),
      series: [{ name: to, values }],
      format: (rate) => formatNumber(rate, locale, { maximumSignificantDigits: 5 }),
      shortFormat: (rate, decimals) =>
        formatNumber(rate, locale, { minimumFractionDigits: Math.min(decimals, 20) }),
      height: 76,
    }),
  };
}
