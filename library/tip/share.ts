import { formatNumber, type Fact, type Result, type Translate } from 'spice-runtime/kit';

export interface Bill {
  amount: number;
  percent: number;
  people: number;
}

export interface Style {
  locale: string;
  /** `''` if the query named none. */
  currency: string;
}

export interface TipCard extends Result, Style {
  fields: { name: keyof Bill; label: string; value: string; isFaulty?: boolean }[];
}

export const IS_SOUND: Record<keyof Bill, (value: number) => boolean> = {
  amount: (amount) => amount > 0 && amount < 1e9,
  percent: (percent) => percent >= 0 && percent <= 100,
  people: (people) => Number.isInteger(people) && people >= 1 && people <= 1000,
};

/** Halves go up, although 100.5 may be a little less in binary. */
const round = (value: number): number => Math.round(Number(value.toPrecision(14)));

export function describeTip(
  { amount, percent, people }: Bill,
  { locale, currency }: Style,
  t: Translate,
): Result {
  const format: Intl.NumberFormatOptions = currency
    ? { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }
    : { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  // All is counted in the smallest coin, so that the parts add up.
  const coins = 10 ** new Intl.NumberFormat('en', format).resolvedOptions().maximumFractionDigits!;
  const money = (count: number) => formatNumber(count / coins, locale, format);
  const bill = round(amount * coins);
  const tip = round((bill * percent) / 100);
  const [share, over] = [Math.floor((bill + tip) / people), (bill + tip) % people];

  const facts: Fact[] = [{ label: t('total'), value: money(bill + tip) }];
  if (over) facts.push({ label: t('eachPays', { count: over }), value: money(share + 1) });
  if (people > 1) facts.push({ label: t('eachPays', { count: people - over }), value: money(share) });
  const subtitle = t('shareOf', { percent: formatNumber(percent, locale), bill: money(bill) });
  return { title: money(tip), unit: t('unit'), subtitle, facts };
}
