import { formatNumber } from '../_shared/numbers';
import { formatMoney, toCents } from '../_shared/payments';
import type { Result } from 'spice-runtime/kit';

/** Equal monthly payments at a fixed rate, compounded monthly. */
export function describeLoan(
  [amount = NaN, percent = NaN, years = NaN]: number[],
  locale: string,
  currency?: string,
): Result | undefined {
  const months = Math.round(years * 12);
  const isSound =
    amount > 0 && amount < 1e12 && percent >= 0 && percent <= 100 && months >= 1 && years <= 100;
  if (!isSound) return undefined;
  const money = (sum: number) => formatMoney(toCents(sum), locale, currency);
  const rate = percent / 100 / 12;
  const payment = rate ? (amount * rate) / -Math.expm1(-months * Math.log1p(rate)) : amount / months;
  const [count, period] = months % 12 ? [months, 'month'] : [months / 12, 'year'];
  const term = `${count} ${period}${count === 1 ? '' : 's'}`;
  return {
    title: money(payment),
    unit: 'a month',
    subtitle: `${money(amount)} over ${term} at ${formatNumber(percent, locale)}% a year, compounded monthly`,
    facts: [
      { label: 'Total interest', value: money(payment * months - amount) },
      { label: 'Total repaid', value: money(payment * months) },
    ],
  };
}
