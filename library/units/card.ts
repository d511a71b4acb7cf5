// The card that a search gives, with what its fields need.
import { calculate, namedUnits, type Translate } from 'spice-runtime/kit';
import { conversionsOf, otherReading, type Amount } from './choose';
import {
  describe,
  otherWayRound,
  write,
  type Card,
  type Conversion,
  type Converter,
  type Food,
} from './convert';
import { rowOf, type FoodName } from './foods';

export interface Asked {
  /** Each side's meanings, the likeliest first. */
  amounts: Amount[];
  symbols: string[];
  /** A second unit, as in `feet and inches` or `centimetres and millimetres`. */
  also?: string[];
  food?: FoodName;
  /** The query had no number, as in `kg to lbs`. */
  isImplied?: boolean;
}

function foodOf(name: FoodName, t: Translate): Food {
  const [usda, grams, measure] = rowOf(name);
  const density = calculate(`grams g ÷ 1 ${measure}`, { values: { grams }, unit: 'g/L' }).result!;
  return { name: t(`food.${name}`), gramsPerLitre: density.value, usda };
}

/** An ounce of milk is a volume, if that is what fits. An ounce of flour is always a weight. */
function conversionsFor({ amounts, symbols, also, food }: Asked, t: Translate): Conversion[] {
  // `3.5 hours in hours and minutes` keeps its unit.
  const [from] = amounts;
  if (also && from && from.unit === symbols[0]) return [{ from, to: from }];
  if (!food) return conversionsOf(amounts, symbols);
  const isMeasure = ({ kind }: { kind: string }) => kind === 'volume' || kind === 'weight';
  const [given, to] = [amounts.filter(isMeasure), namedUnits(symbols, 'en').filter(isMeasure)];
  const likeFirst = <One extends { kind: string }>(all: One[]) =>
    all.filter(({ kind }) => kind === all[0]!.kind);
  const direct = rowOf(food)[3]
    ? conversionsOf(
        given,
        to.map(({ symbol }) => symbol),
      )
    : [];
  return direct.length
    ? direct
    : conversionsOf(
        likeFirst(given),
        likeFirst(to).map(({ symbol }) => symbol),
        foodOf(food, t),
      );
}

function withOtherMeanings(chosen: Conversion, all: Conversion[], converter: Converter, t: Translate) {
  const other = otherReading(chosen, all);
  const [title, result] = [chosen, other].map((one) => one && write(one, converter, t.locale).title);
  // The note on calories says it better.
  if (!other || result === title || [chosen.from.unit, chosen.to.unit].includes('cal')) return undefined;
  const changed = (['from', 'to'] as const).flatMap((side) =>
    other[side].unit === chosen[side].unit ? [] : other[side].unit,
  );
  const names = namedUnits(changed, t.locale).map(({ many }) => many);
  return t('otherwise', {
    result: result!.replace('≈ ', '≈\u00a0'),
    units: new Intl.ListFormat(t.locale).format(names),
  });
}

export function cardFor(asked: Asked, t: Translate): Card | undefined {
  const all = conversionsFor(asked, t);
  const [chosen] = all;
  if (!chosen) return undefined;
  const { from, to } = chosen;
  const food = asked.food && foodOf(asked.food, t);
  // Sticks are only of butter.
  if ([from.unit, to.unit].includes('stick') && asked.food && asked.food !== 'butter') return undefined;

  const smaller = to.split('en')?.split(' ').at(-1);
  const splitUnit = smaller && asked.also?.includes(smaller) ? to.unit : undefined;
  const [second] = asked.also && !splitUnit ? conversionsOf([from], asked.also, food) : [];
  if (asked.also && !splitUnit && !second) return undefined;

  const kinds = (food ? ['volume', 'weight'] : [from.kind, to.kind]).filter(
    (kind) => !/^(?:other|number)$/.test(kind),
  );
  const units = namedUnits([...kinds, from.unit, to.unit, ...(second ? [second.to.unit] : [])], t.locale);
  const converter = { units, food, splitUnit };
  const described = describe(chosen, converter, t);
  const alsoShown = second && describe(second, converter, t);
  const remarks = [
    alsoShown && `${alsoShown.title} ${alsoShown.unit}`,
    asked.isImplied && otherWayRound(chosen, converter, t.locale),
    withOtherMeanings(chosen, all, converter, t),
  ].filter((remark) => typeof remark === 'string');
  return {
    ...described,
    subtitle: [...described.subtitle, ...remarks],
    converter,
    sides: [
      { label: 'from', text: from.parts ?? from.write(t.locale, 10).plain, symbol: from.unit },
      { label: 'to', text: String(described.plain), symbol: to.unit },
    ],
  };
}
