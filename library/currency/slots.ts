import { currency, money, optional, type Money, type Reading, type Slot } from 'spice-runtime/kit';

/** Leaves the doubt to `handle`, as it takes both sides to judge: `5 pounds in yen`, but not `5 pounds in kgs`. */
const withDoubt = <Value>(slot: Slot<Value>): Slot<Reading<Value>> => ({
  ...slot,
  read(text, context) {
    const value = slot.read(text, context);
    return value && { value };
  },
});

const [sum, code] = [money(), currency()];
const MAJOR = 'usd|eur|gbp|jpy|chf|cad|aud|nzd|cny|inr';
const TICKER = new RegExp(`^(${MAJOR})([a-z]{3})$`, 'i');
/** `50 dollars` alone asks nothing, but `50 usd` does. */
const CODED_SUM = new RegExp(`^[\\d.,]+ ?(?:${MAJOR})$`, 'i');

/** What needs no word of a language: `usdjpy`, `100 usd eur`, `dollar yen`, `50 usd`. */
const shorthand: Slot<Partial<Money> & { currency: string; to?: string }> = {
  longest: 9,
  // Nobody is polite in shorthand, so it is two words, or has an amount.
  mayRead: (query) => /\d|^\S+(?: \S+)?$/.test(query),
  read(text, context) {
    const plain = <Value>(slot: Slot<Value>, words: string) => {
      const reading = slot.read(words, context);
      return reading?.doubtful ? undefined : reading?.value;
    };
    const coded = CODED_SUM.test(text) && plain(sum, text);
    if (coded) return { value: coded };
    const [, first = '', second = ''] = TICKER.exec(text) ?? /^((?:[\d.,]+ ?)?\S+) (\S+)$/.exec(text) ?? [];
    const to = second && plain(code, second);
    const from = to && (plain(sum, first) ?? { currency: plain(code, first) ?? '' });
    return from && from.currency ? { value: { ...from, to } } : undefined;
  },
};

const [named, ofCountry] = [optional(withDoubt(code)), optional(withDoubt(currency({ countries: true })))];

export const slots = {
  sum: optional(withDoubt(sum)),
  from: named,
  to: named,
  also: named,
  fromCountry: ofCountry,
  toCountry: ofCountry,
  shorthand: optional(shorthand),
  /** How much doubt the sentence leaves that it is about money. Without it, much. */
  doubt: optional(['none', 'some']),
};
