import type { Decimal } from 'decimal.js';

export interface Mathematical {
  symbol: string;
  compute(Exact: typeof Decimal): Decimal;
}

export const MOST_PLACES = 100;

export const MATHEMATICAL = {
  pi: { symbol: 'π', compute: (Exact) => Exact.acos(-1) },
  tau: { symbol: 'τ', compute: (Exact) => Exact.acos(-1).times(2) },
  e: { symbol: 'e', compute: (Exact) => Exact.exp(1) },
  phi: { symbol: 'φ', compute: (Exact) => Exact.sqrt(5).plus(1).div(2) },
} satisfies Record<string, Mathematical>;

/** `places` after the point. `isCut` gives the digits as they run on, rather than rounding the last. */
export async function digitsOf({ compute }: Mathematical, places: number, isCut: boolean): Promise<string> {
  const { Decimal } = await import('decimal.js');
  const value = compute(Decimal.clone({ precision: places + 10 }));
  return value.toFixed(places, isCut ? Decimal.ROUND_DOWN : Decimal.ROUND_HALF_UP);
}
