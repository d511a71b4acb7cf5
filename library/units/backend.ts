import {
  calculate,
  namedUnits,
  number,
  optional,
  quantity,
  readerOf,
  result,
  unit,
  type Slot,
  type UnitValue,
} from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { cardFor } from './card';
import { counterpartOf } from './choose';
import { FOODS, type FoodName } from './foods';
import { fromGasMark, toGasMark } from './gas';

const KINDS = [
  'length',
  'weight',
  'temperature',
  'area',
  'volume',
  'speed',
  'pace',
  'pressure',
  'force',
  'angle',
  'fuel',
] as const;

const units = unit();

/** A unit that is named in the singular, and could have been in the plural: `pound`. */
const singular: Slot<UnitValue> = {
  ...units,
  read(text, context) {
    const reading = units.read(text, context);
    const [{ one = '', many = '' } = {}] = reading
      ? namedUnits([reading.value.symbol], context.reader.locale)
      : [];
    const isSingular = text.length > 3 && one !== many && one.toLowerCase().endsWith(text.toLowerCase());
    return isSingular && reading!.value.kind !== 'temperature' ? reading : undefined;
  },
};

const ofEach = (symbols: string[], count = 1) =>
  symbols.flatMap((symbol) => calculate(count.toFixed(6)).result!.in(symbol) ?? []);

export default defineGoodie({
  slots: {
    amount: optional(quantity()),
    from: optional(units),
    one: optional(singular),
    to: optional(units),
    also: optional(units),
    food: optional(Object.keys(FOODS) as FoodName[]),
    system: optional(['metric', 'imperial']),
    kind: optional(KINDS),
    /** Where a language parts the scale from its degrees. */
    scale: optional(unit({ kind: 'temperature' })),
    degrees: optional(number({ min: -500, max: 1e9 })),
    mark: optional(number({ min: 0.25, max: 9 })),
    heat: optional(quantity({ kind: 'temperature' })),
  },

  handle(request) {
    const { slots, t } = request;
    const { amount, to, also, food, kind, mark, heat } = slots;
    // `2024年有多少天` is about that year.
    if (slots.mayNameYear && amount?.unit === 'yr' && amount.value >= 1000) return;
    if (mark || heat) {
      const scale = () => to?.symbol ?? (readerOf(request).country === 'US' ? '°F' : '°C');
      const card = heat ? toGasMark(heat, t) : fromGasMark(mark!, scale(), t);
      return card && result(t('name'), card);
    }

    const [first, second] = kind ? namedUnits([kind], t.locale).map(({ symbol }) => [symbol]) : [];
    const amounts =
      amount?.meanings ?? ofEach(first ?? (slots.from ?? slots.one ?? slots.scale)!.meanings, slots.degrees);
    const counterpart = amount && !to && counterpartOf(amount, slots.system);
    const symbols = to?.meanings ?? second ?? (counterpart ? [counterpart] : []);
    const card = cardFor(
      { amounts, symbols, also: also?.meanings, food, isImplied: !amount && !kind && !slots.scale },
      t,
    );
    return card && result(t('name'), card, { content: 'DDH.units.fields' });
  },
});
