import { chart, formatNumber, type Result, type Translate } from 'spice-runtime/kit';
import { monthsOf, paymentOf, scheduleOf, type Loan } from './repay';

export interface Style {
  locale: string;
  /** `''` if the query named none. */
  currency: string;
}

export interface LoanCard extends Result, Style {
  fields: { name: keyof Loan; label: string; value: string; isFaulty?: boolean }[];
}

/** A longer loan has a bar for each year. */
const MOST_MONTHLY_BARS = 36;

const signOf = (currency: string): Intl.NumberFormatOptions =>
  currency ? { style: 'currency', currency, currencyDisplay: 'narrowSymbol' } : {};

function formatMoney(sum: number, { locale, currency }: Style): string {
  const format = currency ? signOf(currency) : { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  // Without its binary noise, a half cent goes up and a free loan costs no less than nothing.
  return formatNumber(Number(Math.abs(sum).toPrecision(14)), locale, format);
}

function chartOf(loan: Loan, style: Style, t: Translate): string {
  const period = monthsOf(loan.years) > MOST_MONTHLY_BARS ? 'year' : 'month';
  const schedule = scheduleOf(loan, period === 'year' ? 12 : 1);
  const short = { ...signOf(style.currency), notation: 'compact', maximumSignificantDigits: 3 } as const;
  return chart({
    kind: 'bars',
    name: t('chart', { period }),
    labels: schedule.map((_, index) => t('period', { period, number: index + 1 })),
    series: (['principal', 'interest'] as const).map((part) => ({
      name: t(part),
      values: schedule.map((paid) => paid[part]),
    })),
    format: (sum) => formatMoney(sum, style),
    shortFormat: (sum) => formatNumber(sum, t.locale, short),
    height: 96,
  });
}

export function describeLoan(loan: Loan, style: Style, t: Translate): Result {
  const [months, payment] = [monthsOf(loan.years), paymentOf(loan)];
  const money = (sum: number) => formatMoney(sum, style);
  return {
    title: money(payment),
    unit: t('unit'),
    subtitle: t('terms', {
      amount: money(loan.amount),
      term: months % 12 ? t('inMonths', { count: months }) : t('inYears', { count: months / 12 }),
      percent: formatNumber(loan.percent, style.locale),
    }),
    facts: [
      { label: t('totalInterest'), value: money(payment * months - loan.amount) },
      { label: t('totalRepaid'), value: money(payment * months) },
    ],
    chart: chartOf(loan, style, t),
  };
}
