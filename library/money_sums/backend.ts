// Sums that need exchange rates. They are apart from the calculator, so that it asks no host.
import { currency, optional, result, sum, unit, type Sum } from 'spice-runtime/kit';
import { defineSpice } from 'spice-runtime/server';
import { readRates } from './rates';

/** With these, a sum shows whether it makes sense before any rate is fetched. */
const AT_PAR = Object.fromEntries(Intl.supportedValuesOf('currency').map((code) => [code, 1]));

const currenciesIn = ({ units, result }: Sum): string[] =>
  [...new Set([...units, result?.unit].join('/').split(/[/·]/))].filter((code) =>
    Object.hasOwn(AT_PAR, code),
  );

const unitOf = ({ to, per }: { to?: string; per?: { symbol: string } }) =>
  to && per ? `${to}/${per.symbol}` : to;

// One table serves every sum, so the API learns nothing of the query. https://frankfurter.dev/
export default defineSpice({
  slots: { sum: sum(), to: optional(currency()), per: optional(unit()) },
  to: 'https://api.frankfurter.dev/v2/rates?base=USD',
  proxy_cache_valid: '200 1h',
  stale_for: '3d',
  accept: (body) => readRates(body).size > 1,
  height: [130, 180],

  handle({ slots }) {
    const trial = slots.sum.with({ rates: AT_PAR, unit: unitOf(slots) });
    // An amount alone is for the answer on currencies.
    const isSum = trial.signs.length > 0 || slots.per;
    return trial.result && isSum && currenciesIn(trial).length > 1 ? '' : undefined;
  },

  show(reply, { slots, t }) {
    const table = readRates(reply);
    const rates = Object.fromEntries([...table].map(([code, { rate }]) => [code, rate]));
    const worked = slots.sum.with({ rates, unit: unitOf(slots) });
    if (!worked.result) return undefined;
    const codes = currenciesIn(worked);
    const target = codes.find((code) => worked.result!.unit.includes(code)) ?? codes[0]!;
    const [day] = codes.flatMap((code) => table.get(code)?.date ?? []).sort();
    const facts = codes
      .filter((code) => code !== target)
      .map((code) => ({
        label: `1 ${code}`,
        value: t('rate', { rate: rates[target]! / rates[code]!, code: target }),
      }));
    const dated = t('dated', { date: new Date(`${day}T12:00`) });
    const card = {
      ...worked.result.write(t.locale, 6),
      subtitle: [`${worked.reading(t.locale)} =`, dated],
      facts,
      copy: true,
    };
    return result(
      t('name'),
      card,
      {},
      { sourceName: 'Frankfurter', sourceUrl: 'https://frankfurter.dev/', sourceIcon: false },
    );
  },
});
