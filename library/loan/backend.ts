import { formatNumber, money, number, optional, readerOf, result, type Money } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { describeLoan } from './card';
import { IS_SOUND, type Loan } from './repay';

const NAMES = ['amount', 'percent', 'years'] as const;
const USUAL = {
  loan: { amount: 20_000, percent: 7, years: 5 },
  mortgage: { amount: 250_000, percent: 6, years: 30 },
} satisfies Record<string, Loan>;
/** Up to this, the years in a mortgage's name are how long its rate is fixed, and not how long it runs. */
const LONGEST_FIXED = 10;

interface Figures {
  kind?: keyof typeof USUAL;
  price?: Money;
  deposit?: Money;
  depositPercent?: number;
  percent?: number;
  monthlyPercent?: number;
  years?: number;
  months?: number;
  /** The years of "30 year mortgage" or "fixed for 2 years". */
  span?: number;
}

function yearsOf({ kind, years, months, span }: Figures): number {
  if (years !== undefined || months !== undefined) return (years ?? 0) + (months ?? 0) / 12;
  if (span === undefined) return USUAL.mortgage.years;
  return kind === 'mortgage' && span <= LONGEST_FIXED ? NaN : span;
}

function loanOf(figures: Figures): Loan | undefined {
  const { kind = 'loan', price, deposit, depositPercent = 0, percent, monthlyPercent = NaN } = figures;
  if (!price) return USUAL[kind];
  if (deposit?.currency && price.currency && deposit.currency !== price.currency) return undefined;
  const amount = price.amount * (1 - depositPercent / 100) - (deposit?.amount ?? 0);
  return { amount, percent: percent ?? monthlyPercent * 12, years: yearsOf(figures) };
}

const [sum, figure] = [optional(money({ bare: true })), optional(number({ min: 0 }))];

export default defineGoodie({
  slots: {
    kind: optional(['mortgage']),
    price: sum,
    deposit: sum,
    depositPercent: figure,
    percent: figure,
    monthlyPercent: figure,
    years: figure,
    months: figure,
    span: figure,
  },
  handle(request) {
    const { slots, t } = request;
    const loan = loanOf(slots);
    if (!loan || !NAMES.every((name) => IS_SOUND[name](loan[name]))) return;

    const style = { locale: readerOf(request).locale, currency: slots.price?.currency ?? '' };
    const fields = NAMES.map((name) => ({
      name,
      label: t(name),
      value: formatNumber(loan[name], style.locale, {
        plain: true,
        ...(name === 'years' && { maximumFractionDigits: 2 }),
      }),
    }));
    const description =
      slots.span && slots.span < loan.years ? t('rateMayChange', { count: slots.span }) : undefined;
    const card = { ...describeLoan(loan, style, t), ...style, description, fields };
    return result(t('name'), card, { content: 'DDH.loan.fields' });
  },
});
