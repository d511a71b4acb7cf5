import type { Decimal } from 'decimal.js';

export interface Mathematical {
  name: string;
  symbol: string;
  /** As `keyOf` gives them. */
  aliases: string[];
  compute(Exact: typeof Decimal): Decimal;
}

export const MOST_PLACES = 100;

export const MATHEMATICAL: Mathematical[] = [
  {
    name: 'Pi',
    symbol: 'π',
    aliases: ['π', 'number pi', 'pi number', 'pi constant'],
    compute: (Exact) => Exact.acos(-1),
  },
  {
    name: 'Circle constant',
    symbol: 'τ',
    aliases: ['tau constant', 'tau number'],
    compute: (Exact) => Exact.acos(-1).times(2),
  },
  {
    name: 'Euler’s number',
    symbol: 'e',
    aliases: ['e', 'e constant', 'constant e', 'number e'],
    compute: (Exact) => Exact.exp(1),
  },
  {
    name: 'Golden ratio',
    symbol: 'φ',
    aliases: ['phi', 'golden number', 'phi constant'],
    compute: (Exact) => Exact.sqrt(5).plus(1).div(2),
  },
];

/** `places` after the point. `isCut` gives the digits as they run on, rather than rounding the last. */
export async function digitsOf({ compute }: Mathematical, places: number, isCut: boolean): Promise<string> {
  const { Decimal } = await import('decimal.js');
  const value = compute(Decimal.clone({ precision: places + 10 }));
  return value.toFixed(places, isCut ? Decimal.ROUND_DOWN : Decimal.ROUND_HALF_UP);
}
