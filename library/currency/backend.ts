import { defineSpice } from 'spice-runtime/server';
import { packAsked } from '../_shared/call';
import { NUMBER, readCount } from '../_shared/numbers';
import { subjectOf } from '../_shared/query';
import { readerOf, type Reader } from '../_shared/reader';
import { currencyOf, readCurrency } from './names';
import { rateBetween, type Asked } from './rates';

const RATE =
  /\b(?:(?:currency |foreign )?exchange rates?|conversion rate|rate|conversion|converter)\b(?: (?:of|for|from|between)\b)?/;
const FILLER = /^(?:convert|change|current|today'?s) | (?:today|now|worth)\b/g;
const JOINT = / (?:to|in|into|vs\.?|and|per|as) | ?(?:\/|=|->|→) ?| /g;
const HOW_MANY = /^how (?:many|much) (.+?) (?:is|are|in|for|to|per|make)(?: in)? (.+)$/;
const AMOUNT = new RegExp(String.raw`^(\D{0,4}?) ?(${NUMBER}|an?(?= ))(?:(k|m|bn)\b)? ?(\D*)$`);
const SUFFIXES = { k: 1e3, m: 1e6, bn: 1e9 };

/** Reads `100 usd`, `$5k`, `$20 cad` or `yen`. */
function readMoney(text: string, { locale, country }: Reader) {
  const bare = readCurrency(text, country);
  if (bare) return { ...bare, amount: undefined };
  const [, before = '', number = '', suffix, after = ''] = AMOUNT.exec(text) ?? [];
  if (!number || (before && after && !/^[$£€¥]$/.test(before))) return;
  const currency = readCurrency(after || before, country);
  const size = readCount(number, locale);
  const amount = (size ?? 0) * (suffix ? SUFFIXES[suffix as keyof typeof SUFFIXES] : 1);
  return currency && amount > 0 && amount < 1e15 ? { ...currency, amount } : undefined;
}

function readPair(text: string, reader: Reader, isAsked: boolean) {
  for (const { index, 0: joint } of text.matchAll(JOINT)) {
    const to = readCurrency(text.slice(index + joint.length), reader.country);
    const from = to && readMoney(text.slice(0, index), reader);
    if (!from || from.code === to.code) continue;
    // `2 pounds to cups` is cooking, and `dollar won` or `php and yen` no sum.
    const isLoose = joint === ' ' || joint === ' and ';
    const isUnsure =
      (from.isWeak && to.isWeak) ||
      (isLoose && (from.isWeak || to.isWeak || !/^[\d.,]* ?\w+ \w+$/.test(text)));
    if (isAsked || !isUnsure) return { amount: from.amount ?? 1, from: from.code, to: to.code };
  }
}

/** With one currency, the other is the reader's. `50 dollars` alone asks nothing; `50 usd` does. */
function readOne(text: string, reader: Reader, isAsked: boolean) {
  const own = currencyOf(reader.country);
  const from = text ? readMoney(text, reader) : own && { code: own, amount: 1, isWeak: false };
  if (!from) return;
  const isCoded =
    from.amount &&
    !from.isWeak &&
    from.code !== own &&
    new RegExp(`^[\\d.,]+ ?${from.code}$`, 'i').test(text);
  const isMajor = /^(USD|EUR|GBP|JPY|CHF|CAD|AUD|CNY|INR)$/.test(from.code);
  if (isAsked || (isCoded && isMajor))
    return { amount: from.amount ?? 1, from: from.code, to: from.code === own ? undefined : own };
}

// https://frankfurter.dev/. One table serves every pair, so the API learns nothing of the query.
export default defineSpice({
  triggers:
    /[$€£¥₹₩₽₺₪₱฿₫₴₦]|(?<![a-z])(?:usd|eur|gbp|jpy|cny|inr|cad|aud|chf|dollars?|euros?|yen|yuan|pesos?|rupees?|francs?|exchange rates?)|(?:^|\d) ?[a-z]{3}(?: to | in |\/)[a-z]{3}\??$|\b(?:pounds?|quid|baht|zlotys?|rand|won|lira|dirhams?|ro?ubles?|kron[aeo]r?) (?:to|in) /i,
  from: '(USD|EUR)(?:/|$)',
  to: 'https://api.frankfurter.dev/v2/rates?base=$1',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 1h',
  stale_for: '3d',
  accept: (body) => Boolean(rateBetween(body, 'USD', 'EUR')),
  height: [206, 227],
  handle(request) {
    if (request.query_raw.length > 90) return;
    const [subject, reader] = [subjectOf(request.query_raw), readerOf(request)];
    const isAsked = subject.includes('exchange rate');
    const text = subject
      .replace(RATE, '')
      .replace(FILLER, '')
      .replace(/ +/g, ' ')
      .trim()
      .replace(HOW_MANY, '$2 to $1')
      .replace(/^(usd|eur|gbp|aud|nzd)([a-z]{3})$/, '$1/$2');
    const sum = readPair(text, reader, isAsked) ?? readOne(text, reader, isAsked);
    if (!sum) return;
    // The API rounds its rates, so a weak currency makes a coarse base.
    const base = sum.from === 'EUR' || (sum.to === 'EUR' && sum.from !== 'USD') ? 'EUR' : 'USD';
    const asked: Asked = { ...sum, locale: reader.locale };
    return [base, packAsked(asked)];
  },
});
