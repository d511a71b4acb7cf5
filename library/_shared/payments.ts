// Sums of money in one currency, which is only carried along, and the queries that name them in any order.
import { formatNumber, NUMBER, readNumber } from './numbers';

const CURRENCIES: Record<string, RegExp> = {
  USD: /\$|dollar|bucks/,
  EUR: /€|euro/,
  GBP: /£|pound/,
  INR: /₹|rupee/,
};
const SUFFIXES: Record<string, number> = { k: 1e3, m: 1e6 };

/** The code of a currency that has the query's sign. Only the sign is shown, so any dollar is `USD`. */
export const currencyIn = (text: string): string | undefined =>
  Object.keys(CURRENCIES).find((code) => CURRENCIES[code]!.test(text));

export const formatMoney = (amount: number, locale: string, currency?: string): string =>
  formatNumber(amount, locale, {
    minimumFractionDigits: 2,
    maximumFractionDigits: 2,
    ...(currency && { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }),
  });

/** To the cent, with halves going up although 1.005 is a little less in binary. */
export const toCents = (amount: number): number => Math.round(Number((amount * 100).toPrecision(14))) / 100;

/** In `source`, `#` stands for a number, and `¤` for a sum of money: `$250k`, `80 euros`. */
export const figure = (source: string): RegExp =>
  new RegExp(
    String.raw`(?<![\w.,])` +
      source
        .replace('¤', String.raw`[$€£₹]? ?#(?:([km])\b)?(?: ?[$€£₹]| (?:dollar|buck|euro|pound|rupee)s?\b)?`)
        .replace('#', () => `(${NUMBER})`),
  );

/** Takes figures out of a query one by one, so that what is left can be checked for words that we do not know. */
export function figuresOf(query: string, locale: string) {
  let rest = query;
  return {
    take(pattern: RegExp): number | undefined {
      const [found, number = '', suffix = ''] = pattern.exec(rest) ?? [];
      if (!found) return undefined;
      rest = rest.replace(pattern, ' ; ');
      return (readNumber(number, locale) ?? NaN) * (SUFFIXES[suffix] ?? 1);
    },
    leavesOnly: (words: Set<string>): boolean =>
      rest.split(/[ ;,]+/).every((word) => !word || words.has(word)),
  };
}
