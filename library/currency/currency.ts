import { unpackAsked } from '../_shared/call';
import { DAY } from '../_shared/clock';
import { formatDay } from '../_shared/days';
import { rateBetween, type Asked } from './rates';

const MAIN = ['USD', 'EUR', 'GBP', 'JPY', 'CHF', 'CAD', 'AUD'];

function formatsFor(locale: string) {
  const write = (value: number, options: Intl.NumberFormatOptions) =>
    value.toLocaleString(locale, { numberingSystem: 'latn', ...options });
  const rate = (value: number) => write(value, { maximumSignificantDigits: 5 });
  const decimalsOf = (currency: string) =>
    new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits;
  function money(value: number, code: string) {
    const digits = decimalsOf(code);
    return value < 1
      ? rate(value)
      : write(value, { minimumFractionDigits: digits, maximumFractionDigits: digits });
  }
  return { rate, money, amount: (value: number) => write(value, { maximumFractionDigits: 8 }) };
}

function describe(rows: unknown, { amount, from, to, locale }: Asked) {
  const write = formatsFor(locale);
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  const quotes = (to ? [to] : MAIN.filter((code) => code !== from)).flatMap((code) => {
    const found = rateBetween(rows, from, code);
    return found
      ? {
          code,
          ...found,
          value: amount === 1 ? write.rate(found.rate) : write.money(amount * found.rate, code),
        }
      : [];
  });
  const [first] = quotes;
  if (!first) return;
  const oldest = quotes.map(({ date }) => date).sort()[0]!;
  const dated = `Reference rate${to ? '' : 's'} of ${formatDay(Date.parse(oldest) / DAY, locale, { dateStyle: 'medium' })}`;
  const given = `${write.amount(amount)} ${names.of(from)}`;
  if (!to) {
    const facts = quotes.map(({ code, value }) => ({ label: names.of(code), value: `${value} ${code}` }));
    return { title: given, subtitle: dated, facts };
  }
  return {
    title: first.value,
    unit: to,
    copy: true,
    plain: Number((amount * first.rate).toFixed(amount * first.rate < 1 ? 8 : 2)),
    subtitle: [`${write.amount(amount)} ${from}: ${names.of(from)} to ${names.of(to)}`, dated],
    facts: [
      { label: `1 ${from}`, value: `${write.rate(first.rate)} ${to}` },
      { label: `1 ${to}`, value: `${write.rate(1 / first.rate)} ${from}` },
    ],
  };
}

export function ddg_spice_currency(rows?: unknown) {
  const asked = unpackAsked<Asked>('currency');
  const data = asked && describe(rows, asked);
  if (!data) return Spice.failed('currency');
  Spice.add({
    id: 'currency',
    name: 'Currency',
    data,
    meta: { sourceName: 'Frankfurter', sourceUrl: 'https://frankfurter.dev/', sourceIcon: false },
    templates: { group: 'result' },
  });
}
