import { formatNumber } from '../_shared/numbers';
import { formatMoney, toCents } from '../_shared/payments';
import type { Result } from 'spice-runtime/kit';

export function describeTip(
  [bill = NaN, percent = NaN, people = NaN]: number[],
  locale: string,
  currency?: string,
): Result | undefined {
  const isSound =
    bill > 0 && bill < 1e9 && percent >= 0 && percent <= 100 && people >= 1 && Number.isInteger(people);
  if (!isSound) return undefined;
  const money = (amount: number) => formatMoney(amount, locale, currency);
  const tip = toCents((bill * percent) / 100);
  const each = { label: `Each of ${people} pays`, value: money(toCents((bill + tip) / people)) };
  return {
    title: money(tip),
    unit: 'tip',
    subtitle: `${formatNumber(percent, locale)}% of ${money(bill)}`,
    facts: [{ label: 'Total', value: money(bill + tip) }, ...(people > 1 ? [each] : [])],
  };
}
