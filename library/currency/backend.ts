import { countries, type TCountryCode } from 'countries-list';
import { readerOf, result } from 'spice-runtime/kit';
import { defineSpice } from 'spice-runtime/server';
import { describeConversion } from './card';
import { fetchHistory } from './fetch-history';
import { rateBetween, readRates } from './rates';
import { slots } from './slots';

const MAIN = ['USD', 'EUR', 'GBP', 'JPY', 'CHF', 'CAD', 'AUD'];
const MOST_DOUBTFUL = { none: Infinity, some: 1, much: 0 };
const API = 'https://api.frankfurter.dev/v2/rates';

interface Asked {
  amount: number;
  from: string;
  /** Without it, the reader's own currency shows, or else the main ones. */
  to?: string;
  also?: string;
  own?: string;
}

const currencyIn = (country: string): string | undefined => countries[country as TCountryCode]?.currency[0];

// One table serves every pair, so the API never learns an amount.
export default defineSpice({
  slots,
  from: '(USD|EUR)(?:/|$)',
  to: `${API}?base=$1`,
  wrap_jsonp_callback: true,
  public_route: true,
  proxy_cache_valid: '200 1h',
  stale_for: '3d',
  accept: (body) => Boolean(rateBetween(readRates(body), 'USD', 'EUR')),
  alt_to: {
    currency_history: {
      from: String.raw`([A-Z]{3})/(\d{4}-\d\d-\d\d)$`,
      to: `${API}?base=USD&quotes=$1&from=$2`,
      proxy_cache_valid: '200 6h',
      accept: Array.isArray,
    },
  },
  height: [325, 441],

  handle(request) {
    const { sum, shorthand, also, doubt = 'much' } = request.slots;
    const [sold, bought] = [
      request.slots.from ?? request.slots.fromCountry,
      request.slots.to ?? request.slots.toCountry,
    ];
    if ([sum, sold, bought, also].filter((side) => side?.doubtful).length > MOST_DOUBTFUL[doubt]) return;

    const { country, locale } = readerOf(request);
    const local = currencyIn(country);
    const { amount = 1, currency: from } = sum?.value ??
      shorthand ?? { currency: sold?.value ?? local ?? 'USD' };
    const to = bought?.value ?? shorthand?.to;
    // A sum in the reader's own currency asks nothing, unless the sentence is plainly about exchange.
    const isIdle = doubt !== 'none' && !(sold && request.slots.asksPrice);
    if (from === (to ?? (isIdle && local)) || !(amount > 0 && amount < 1e15)) return;
    // A Mexican in Chicago who asks for the dollar's price wants it in pesos.
    const own = from === local ? currencyIn(locale.split('-').at(-1)!) : local;
    // The API rounds its rates, so a weak currency makes a coarse base.
    const base = from === 'EUR' || ((to ?? own) === 'EUR' && from !== 'USD') ? 'EUR' : 'USD';
    const asked: Asked = { amount, from, to, also: also?.value, own };
    return [base, { asked }];
  },

  async show(reply, request) {
    const { t, call } = request;
    const { amount, from, also, own, ...asked } = request.asked as Asked;
    const rates = readRates(reply);
    const usual =
      own && own !== from && rates[own] ? [own] : MAIN.filter((code) => code !== from && rates[code]);
    const [to, ...others] = asked.to ? [asked.to, ...(also ? [also] : [])] : usual;
    if (!to || ![from, to, ...others].every((code) => rates[code])) return;

    const names = new Intl.DisplayNames(t.locale, { type: 'currency' });
    const { compare } = new Intl.Collator(t.locale);
    const currencies = Object.keys(rates)
      .map((code) => ({ code, name: names.of(code)! }))
      .sort((a, b) => compare(a.name, b.name));
    const history = await fetchHistory(rates, from, to, (...args) => call('currency_history', ...args));
    const { locale } = readerOf(request);
    const card = describeConversion(
      { amount, given: 'from', from, to, others, rates, currencies, history, period: 'month', locale },
      t,
    );
    const credit = { sourceName: 'Frankfurter', sourceUrl: 'https://frankfurter.dev/', sourceIcon: false };
    return result(t('name'), card, { content: 'DDH.currency.converter' }, credit);
  },
});
