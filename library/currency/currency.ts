import type { Mount } from 'spice-runtime';
import { readNumber } from 'spice-runtime/kit';
import { describeConversion, type CurrencyCard, type Side } from './card';
import { inverted, type Period } from './history';

/** Arrow keys pass many currencies on their way to one. */
const SETTLED_MS = 250;

export const mount: Mount<CurrencyCard> = (root, { data, update, ask, t }) => {
  const change = (changes: Partial<CurrencyCard>) =>
    update((data = describeConversion({ ...data, ...changes }, t)));

  let timer: ReturnType<typeof setTimeout> | undefined;
  async function loadHistory(): Promise<void> {
    const { from, to } = data;
    const history = (await ask(`${from}/${to} exchange rate`))?.history;
    if (data.from === from && data.to === to) change({ history, isWaiting: false });
  }

  function choose(pair: Partial<Record<Side, string>>): void {
    change({ ...pair, isWaiting: true });
    clearTimeout(timer);
    timer = setTimeout(loadHistory, SETTLED_MS);
  }

  function swap(): void {
    const pair = { from: data.to, to: data.from };
    if (data.history && !data.isWaiting) change({ ...pair, history: inverted(data.history) });
    else choose(pair);
  }

  root.addEventListener('input', ({ target }) => {
    const { name, value } = target as HTMLInputElement | HTMLSelectElement;
    if (target instanceof HTMLInputElement) {
      const amount = readNumber(value, data.locale) ?? NaN;
      change({ given: name as Side, amount: amount >= 0 && amount < 1e15 ? amount : undefined });
    } else if (value === (name === 'from' ? data.to : data.from)) swap();
    else choose({ [name]: value });
  });

  root.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest('button');
    if (button?.name === 'swap') swap();
    if (button?.name === 'period') change({ period: button.value as Period });
  });

  // The server does not hold the card back for a slow history, which may have come since.
  if (!data.history) void loadHistory();
};
