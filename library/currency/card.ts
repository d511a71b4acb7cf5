import { dateFormat, formatNumber, type Result, type Translate } from 'spice-runtime/kit';
import { describeHistory, PERIODS, type History, type Period } from './history';
import { rateBetween, type Rates } from './rates';

export type Side = 'from' | 'to';

/** All that the card is drawn from. */
export interface Conversion {
  from: string;
  to: string;
  /** Of the side that the reader gave. There is none while its field holds no number. */
  amount?: number;
  given: Side;
  /** More currencies to show the sum in. */
  others: string[];
  rates: Rates;
  /** Those of `rates`, in the order of their names. */
  currencies: { code: string; name: string }[];
  history?: History;
  period: Period;
  locale: string;
}

export type CurrencyCard = Conversion & Result;

const RATE = { maximumSignificantDigits: 5 };

/** To the smallest coin, but a small sum keeps as many digits as a rate. */
function digitsFor(sum: number, currency: string): Intl.NumberFormatOptions {
  if (sum > 0 && sum < 1) return RATE;
  const digits = new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions()
    .maximumFractionDigits;
  return { minimumFractionDigits: digits, maximumFractionDigits: digits };
}

export function describeConversion(conversion: Conversion, t: Translate): CurrencyCard {
  const { from, to, amount, given, rates, currencies, history, period, locale } = conversion;
  const others = conversion.others.filter((code) => code !== from && code !== to);
  const nameOf = (wanted: string) => currencies.find(({ code }) => code === wanted)!.name;
  const rateOf = (sold: string, bought: string) => rateBetween(rates, sold, bought)!.rate;
  const sumIn = (code: string, plain = false) => {
    if (amount === undefined) return plain ? '' : '…';
    const sum = amount * rateOf(conversion[given], code);
    const digits = code === conversion[given] ? {} : amount === 1 ? RATE : digitsFor(sum, code);
    return formatNumber(sum, locale, { ...digits, plain });
  };
  const unitRate = (sold: string, bought: string) => ({
    label: `1 ${sold}`,
    value: `${formatNumber(rateOf(sold, bought), locale, RATE)} ${bought}`,
  });
  const [oldest] = [from, to, ...others].flatMap((code) => rates[code]!.date ?? []).sort();
  const date = oldest && dateFormat(t.locale, { dateStyle: 'medium' }).format(Date.parse(oldest));

  return {
    ...conversion,
    title: sumIn(to),
    unit: to,
    copy: true,
    plain: sumIn(to, true),
    subtitle: [
      t('pair', { amount: sumIn(from), code: from, from: nameOf(from), to: nameOf(to) }),
      ...(date ? [t('dated', { date, count: others.length + 1 })] : []),
    ],
    facts: others.length
      ? others.map((code) => ({ label: nameOf(code), value: `${sumIn(code)} ${code}` }))
      : [unitRate(from, to), unitRate(to, from)],
    sides: (['from', 'to'] as const).map((side) => ({
      side,
      chosen: conversion[side],
      sum: sumIn(conversion[side], true),
      isFaulty: side === given && amount === undefined,
      amountLabel: t('amountIn', { currency: nameOf(conversion[side]) }),
      currencyLabel: t(side),
    })),
    periods: Object.keys(PERIODS).map((name) => ({ name, label: t(name), isShown: name === period })),
    past: history && describeHistory(history, conversion, t),
  };
}
