/** A row of Frankfurter's reply: what one of `base` buys of `quote`. Rows may be of different days. */
export interface Rate {
  date: string;
  base: string;
  quote: string;
  rate: number;
}

/** What the back end tells the script. */
export interface Asked {
  amount: number;
  from: string;
  /** Without it, the main currencies show. */
  to?: string;
  locale: string;
}

/** The rate between any two currencies of a reply, dated by the older of their rows. */
export function rateBetween(
  rows: unknown,
  from: string,
  to: string,
): { rate: number; date: string } | undefined {
  const rates = Array.isArray(rows) ? (rows as Rate[]) : [];
  const pair = [from, to].map((code) =>
    code === rates[0]?.base
      ? { rate: 1, date: '' }
      : rates.find(({ quote, rate }) => quote === code && rate > 0),
  );
  const [sold, bought] = pair;
  if (!sold || !bought) return undefined;
  return { rate: bought.rate / sold.rate, date: [sold.date, bought.date].filter(Boolean).sort()[0]! };
}
