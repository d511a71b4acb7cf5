import { evaluate } from '../../../../shared/kit/sums/evaluate';
import { plainText } from '../../../../shared/kit/sums/pieces';
import { quantityOf, type Quantity } from '../../../../shared/kit/sums/quantity';
import { readingOf } from '../../../../shared/kit/sums/reading';
import { attempt, isDone } from '../../../../shared/kit/sums/refusal';
import { readingsOf } from '../../../../shared/kit/sums/sum';
import type { Tree } from '../../../../shared/kit/sums/tree';
import { unitsNamed } from '../../../../shared/kit/units/names';
import { kindOf } from '../../../../shared/kit/units/unit';
import type { Slot } from '../../../../shared/sentences/slot';
import { mayOpenNumber, vocabularyFor } from '../sum/vocabulary';
import { unitWordsOf } from './words';

export { namedUnits, type NamedUnit } from './named';

export interface UnitOptions {
  /** Takes only units of this kind, such as `length`. */
  kind?: string;
}

export interface UnitValue {
  /** `km/h` */
  symbol: string;
  kind: string;
  /** The symbols of all that its name may mean, itself first: an ounce is also a volume. */
  meanings: string[];
}

export interface QuantityValue extends Quantity {
  /** How it was read, if it has several parts: `5 ft 11 in`. */
  parts?: string;
  /** All that it may mean, itself first. */
  meanings: QuantityValue[];
}

/** A slot for a unit: `km`, `square feet`, `miles per gallon`, `kg/m³`. */
export const unit = ({ kind }: UnitOptions = {}): Slot<UnitValue> => ({
  longest: 9,
  read(text, { language, reader }) {
    const words = unitWordsOf(language, true);
    const all = unitsNamed(plainText(text), words, () => reader.country);
    const meanings = kind ? all.filter((symbol) => kindOf(symbol) === kind) : all;
    const [symbol] = meanings;
    return symbol ? { value: { symbol, kind: kindOf(symbol), meanings } } : undefined;
  },
});

const isNumeral = (tree: Tree): boolean =>
  tree.type === 'prefix' ? tree.sign === '−' && tree.operand.type === 'numeral' : tree.type === 'numeral';

const isMeasure = (tree: Tree): boolean =>
  tree.type === 'mixed' ||
  (tree.type === 'measure' && isNumeral(tree.operand)) ||
  (tree.type === 'prefix' && tree.sign === '−' && tree.operand.type !== 'prefix' && isMeasure(tree.operand));

/** A slot for an amount with its unit: `10 km`, `5'11"`, `half a cup`. */
export const quantity = ({ kind }: UnitOptions = {}): Slot<QuantityValue> => ({
  longest: 20,
  read(typed, context) {
    if (!mayOpenNumber(typed, context.language) || !/\D$|[\p{L}'’′].*\d$/u.test(typed)) return undefined;
    const text = plainText(typed).replace(/(?<=\d)-(?=\p{L})/u, ' ');
    const vocabulary = vocabularyFor(text, context, 'quantity');
    const meanings: QuantityValue[] = [];
    // `6ft2` is an area or a height.
    for (const variant of new Set([text, text.replace(/(?<=[a-z])(?=[23]$)/i, ' ')])) {
      const trees = attempt(() => readingsOf(variant, vocabulary, {}));
      for (const tree of isDone(trees) ? trees.filter(isMeasure) : []) {
        const value = attempt(() => evaluate(tree, { angle: 'deg' }));
        if (!isDone(value) || (kind && kindOf(value.unit.symbol) !== kind)) continue;
        const parts = tree.type === 'mixed' ? readingOf(tree, context.reader.locale, 'deg') : undefined;
        // Not listed, as it holds the value itself, which must stay printable.
        const one = Object.defineProperty(quantityOf(value), 'meanings', { value: meanings });
        meanings.push(Object.assign(one as QuantityValue, parts && { parts }));
      }
    }
    return meanings[0] && { value: meanings[0] };
  },
});
