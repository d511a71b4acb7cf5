// What else a reader may have meant, or would like to see.
import { formatNumber } from '../_shared/numbers';

import { convert, writeValue } from './convert';
import { smallerThan, type Conversion } from './read';
import { bySymbol, type Unit } from './table';

/** `5 ft 10.9 in` */
export function writeSplit(value: number, unit: Unit, locale: string): string | undefined {
  const smaller = smallerThan(unit);
  if (!smaller || value < 0 || value > 1e6) return undefined;
  const perWhole = Math.round(convert(1, unit, smaller));
  const total = Number((value * perWhole).toFixed(1));
  const rest = formatNumber(total % perWhole, locale, { maximumFractionDigits: 1 });
  return `${formatNumber(Math.floor(total / perWhole), locale)} ${unit.symbol} ${rest} ${smaller.symbol}`;
}

/** As on a ruler or a measuring cup: `1 3/8`. */
function writeFraction(value: number): string | undefined {
  const isWhole = (number: number) => Math.abs(number - Math.round(number)) < 1e-9;
  const bottom = [1, 2, 3, 4, 8, 16, 32].find((bottom) => isWhole(value * bottom));
  if (!bottom || bottom === 1 || value < 0) return undefined;
  return `${Math.floor(value) || ''} ${Math.round((value % 1) * bottom)}/${bottom}`.trim();
}

function otherForm(value: number, unit: Unit, locale: string): string | undefined {
  const fraction = /^in$|cup|tb?sp/.test(unit.symbol) && writeFraction(value);
  if (fraction) return `${fraction} ${unit.symbol}`;
  const isMixed = value > 1 && value < 100 && writeValue(value, 'en').includes('.');
  return isMixed ? writeSplit(value, unit, locale) : undefined;
}

/** Much software counts 1,024 bytes to the kilobyte. */
function inBinary({ from, to }: Conversion, locale: string): string | undefined {
  const [source, target] = [from.unit, to].map(({ symbol }) =>
    /^[kMGTP]?B$/.test(symbol) ? bySymbol(symbol.toUpperCase().replace(/(?<=.)B/, 'iB')) : undefined,
  );
  if (!source || !target) return undefined;
  const value = writeValue(convert(from.value, source, target), locale);
  return `${value} ${target.symbol}, counting in ${formatNumber(1024, locale)}s`;
}

const FORMULAS: Record<string, string> = { '°C°F': '°F = °C × 9/5 + 32', '°F°C': '°C = (°F − 32) × 5/9' };

/** `kg to lbs` may have been meant either way round. */
function otherWayRound({ from, to }: Conversion, locale: string): string | undefined {
  if (!from.isImplied) return undefined;
  const back = writeValue(convert(1, to, from.unit), locale);
  return FORMULAS[from.unit.symbol + to.symbol] ?? `1 ${to.symbol} = ${back} ${from.unit.symbol}`;
}

/** `abroad` is the same query as read with the other country's measures. */
function elsewhere(value: number, abroad: Conversion | undefined, locale: string): string | undefined {
  if (!abroad) return undefined;
  const { from, to } = abroad;
  const written = writeValue(convert(from.value, from.unit, to), locale);
  if (written === writeValue(value, locale)) return undefined;
  const names = [from.unit, to]
    .filter(({ symbol }) => /^(?:US|imp|metric|AU) /.test(symbol))
    .map(({ many }) => many);
  return `${written} with ${names.join(' and ')}`;
}

export function remarksOn(conversion: Conversion, abroad: Conversion | undefined, locale: string): string[] {
  const { from, to, isSplit } = conversion;
  const value = convert(from.value, from.unit, to);
  return [
    isSplit || from.isImplied ? undefined : otherForm(value, to, locale),
    inBinary(conversion, locale),
    otherWayRound(conversion, locale),
    elsewhere(value, abroad, locale),
  ].filter((remark) => remark !== undefined);
}
