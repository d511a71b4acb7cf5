// Settles which of its meanings each side of a conversion has.
import type { Quantity } from 'spice-runtime/kit';
import { convert, type Conversion, type Food } from './convert';

export type Amount = Conversion['from'];

/** For `convert 10 km`, which leaves the choice to us. */
const COUNTERPARTS =
  'km:mi,m:ft,cm:in,mm:in,m:yd,kg:lb,g:oz,kg:st,°C:°F,km/h:mi/h,m²:ft²,ha:ac,L:US gal,L:imp gal,mL:US fl oz,mL:imp fl oz';

/** In the other system, or in the one that was asked for. */
export function counterpartOf({ unit }: Quantity, system?: 'metric' | 'imperial'): string | undefined {
  const pairs = COUNTERPARTS.split(',').map((pair) => pair.split(':'));
  const [metric, imperial] = pairs.find((pair) => pair.includes(unit)) ?? [];
  return unit === metric
    ? system === 'metric'
      ? undefined
      : imperial
    : system === 'imperial'
      ? undefined
      : metric;
}

/** Calories beside kilojoules come from a food label. */
function withFoodCalories<Meaning>(
  meanings: Meaning[],
  symbolOf: (meaning: Meaning) => string,
  other?: string,
) {
  const food = other === 'kJ' && meanings.find((meaning) => symbolOf(meaning) === 'kcal');
  return food ? [food] : meanings;
}

/** Every way in which the two sides fit, the likeliest first. Of a unit into itself, there is none. */
export function conversionsOf(amounts: Amount[], symbols: string[], food?: Food): Conversion[] {
  const all = withFoodCalories(amounts, ({ unit }) => unit, symbols[0]).flatMap((from) =>
    withFoodCalories(symbols, String, amounts[0]?.unit).flatMap((symbol) => {
      const to = convert(from, symbol, food);
      return to ? { from, to } : [];
    }),
  );
  const isChange = ({ from, to }: Conversion) => from.unit !== to.unit || from.parts;
  // In `a pint in US pints` the first pint must be another's, but `pint to pint` asks nothing.
  const isVague = amounts.length > 1 && symbols.length > 1;
  return isVague && all[0] && !isChange(all[0]) ? [] : all.filter(isChange);
}

/** The same words with their next meaning of the same kind, such as the other country's pint. */
export function otherReading({ from, to }: Conversion, all: Conversion[]): Conversion | undefined {
  const alike = all.filter((one) => one.from.kind === from.kind && one.to.kind === to.kind);
  const other = (side: keyof Conversion, unit: string) =>
    alike.find((one) => one[side].unit !== unit)?.[side].unit ?? unit;
  const [source, target] = [other('from', from.unit), other('to', to.unit)];
  return alike.find((one) => one.from.unit === source && one.to.unit === target);
}
