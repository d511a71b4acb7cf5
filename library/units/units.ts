import type { Mount } from 'spice-runtime';
import { calculate } from 'spice-runtime/kit';
import { convert, describe, type Card } from './convert';

export const mount: Mount<Card> = (root, { data, update, t }) => {
  const { converter } = data;
  if (!converter) return;
  const [fields, pickers] = [root.querySelectorAll('input'), root.querySelectorAll('select')];
  const words = converter.units.flatMap(({ symbol, one, many }) => [one, many].map((name) => [name, symbol]));
  const options = { locale: t.locale, units: Object.fromEntries(words) };
  /** The side that was typed in last, which stays as it is when a unit changes. */
  let source = 0;

  root.addEventListener('input', ({ target }) => {
    if (target instanceof HTMLInputElement) source = [...fields].indexOf(target);
    const sides = data.sides.map((side, at) => ({
      ...side,
      text: fields[at]!.value,
      symbol: pickers[at]!.value,
    }));
    const [given, wanted] = [sides[source]!, sides[1 - source]!];
    const typed = calculate(given.text, options);
    // What has its own unit, as `5'11` has, keeps it, whatever its picker says.
    const amount = typed.result?.in(given.symbol);
    const from = amount && typed.result!.unit ? { ...amount, parts: typed.reading(t.locale) } : amount;
    const to = amount && convert(amount, wanted.symbol, converter.food);
    const shown = from && to && describe({ from, to }, converter, t);
    const isCold = typed.result?.kind === 'number' && !amount;
    const fault = t(isCold || typed.refusal === 'belowAbsoluteZero' ? 'belowAbsoluteZero' : 'noAmount');
    wanted.text = fields[1 - source]!.value = String(shown?.plain ?? '');
    update({ ...(shown ?? { title: '…', plain: '', subtitle: fault, copy: true }), converter, sides });
  });
};
