/** What a dollar buys of each currency, and on which day, from Frankfurter's rows. The dollar itself has no day. */
export function readRates(reply: unknown): Map<string, { rate: number; date?: string }> {
  const rates = new Map<string, { rate: number; date?: string }>([['USD', { rate: 1 }]]);
  for (const row of Array.isArray(reply) ? reply : []) {
    const { base, quote, rate, date } = row ?? {};
    const isDated = /^\d{4}-\d\d-\d\d$/.test(date) && !Number.isNaN(Date.parse(date));
    if (base === 'USD' && /^[A-Z]{3}$/.test(quote) && isDated && Number.isFinite(rate) && rate > 0)
      rates.set(quote, { rate, date });
  }
  return rates;
}
