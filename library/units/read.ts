// Reads a query as an amount, its unit, and the unit that is wanted.
import { NUMBER, readNumber } from '../_shared/numbers';
import { convert } from './convert';
import { unitsNamed, type Reader } from './names';
import { bySymbol, type Unit } from './table';

export interface Amount {
  value: number;
  unit: Unit;
  /** For `5 ft 11 in`, whose `value` is 71 inches. */
  parts?: Amount[];
  /** No number was given, as in `kg to lbs`. */
  isImplied?: boolean;
}

export interface Conversion {
  from: Amount;
  to: Unit;
  /** The reader asked for `feet and inches`. */
  isSplit?: boolean;
}

/** The unit that goes after another, as in `5 foot 11`. */
const SMALLER: Record<string, string> = { ft: 'in', st: 'lb', lb: 'oz', h: 'min', min: 's' };
export const smallerThan = ({ symbol }: Unit): Unit | undefined => bySymbol(SMALLER[symbol] ?? '');

const ONE_PART = new RegExp(`^(?:(${NUMBER})(?: of an?\\b| an?\\b)?[ -]?|(an?|each) )?(.+)$`, 'i');
const TWO_PARTS = new RegExp(
  String.raw`^(\d+|[a-z]+(?= )) ?([a-z]+|')\.?,? ?(?:and )?(${NUMBER}) ?([a-z]+\.?|")?$`,
  'i',
);
/** Liquids alone: an ounce of flour is a weight, and fills no fixed share of a cup. */
const LIQUID = / of (?:liquid|fluid|water|milk|juice|oil|wine|beer|gas|petrol|fuel)\b/gi;

function twoPartAmounts(text: string, reader: Reader): Amount[] {
  const [, first = '', firstName = '', second = '', secondName] = TWO_PARTS.exec(text) ?? [];
  const [major, minor] = [first, second].map((number) => readNumber(number.toLowerCase(), reader.locale));
  if (major === undefined || minor === undefined || minor < 0) return [];
  return unitsNamed(firstName, reader).flatMap((large) => {
    const named = secondName ? unitsNamed(secondName, reader) : [smallerThan(large)];
    const unit = named.find((unit) => unit?.kind === large.kind && unit.size < large.size && !unit.offset);
    if (!unit) return [];
    const parts = [
      { value: major, unit: large },
      { value: minor, unit },
    ];
    return [{ value: convert(major, large, unit) + minor, unit, parts }];
  });
}

/** Each way to read the text, the likeliest first. */
export function amountsIn(text: string, reader: Reader): Amount[] {
  const signed = text.replace(/^(?:minus|negative) (?=\d)/i, '-');
  const [, number, article, name = ''] = ONE_PART.exec(signed) ?? [];
  const value = number ? readNumber(number.toLowerCase(), reader.locale) : 1;
  const units = value === undefined ? [] : unitsNamed(name, reader);
  const simple = units.map((unit) => ({ value: value!, unit, isImplied: !number && !article }));
  // `6ft2` is an area or a height.
  return number ? [...simple, ...twoPartAmounts(text, reader)] : simple;
}

function pair(given: string, wanted: string, reader: Reader): Conversion | undefined {
  const [, first = wanted, second] =
    /^(\w+) (?:and |& )?(inch(?:es)?|in|pounds|lbs?|ounces|oz|minutes|seconds)$/i.exec(wanted) ?? [];
  const whole = unitsNamed(wanted, reader);
  const isSplit = !whole.length && Boolean(second);
  const targets = isSplit
    ? unitsNamed(first, reader).filter((unit) => unitsNamed(second!, reader).includes(smallerThan(unit)!))
    : whole;
  if (!targets.length || given.toLowerCase() === wanted.toLowerCase()) return undefined;
  for (const from of amountsIn(given, reader)) {
    const to = targets.find((unit) => unit.kind === from.unit.kind && (unit !== from.unit || from.parts));
    if (to) return { from, to, isSplit };
  }
  return undefined;
}

const FRAME =
  /^(?:(?:how (?:to|do (?:i|you)) )?(?:convert(?:ing)?|change|calculate) |(?:conversion|formula)(?: for| of)? |how (?:long|far|tall|heavy|big|fast|hot|cold|many) is )?(?:from )?| (?:conversion|converter|convertor|calculator|formula)(?: chart| table)?$/gi;
const HOW_MANY = /^(?:how (?:many|much)|number of) /i;
/** Looks ahead, so that both joints of `5 in in cm` are tried. */
const FORWARD =
  /(?=( (?:converted )?(?:in ?to|to|in|as) | (?:is |are |equals? |is equal to |= ?)?how (?:many|much) | (?:is what|equals what|is) in | equals? | ?(?:=|-?>|→) ?(?:\? ?)?))/gi;
const BACKWARD =
  /(?=( (?:(?:are|is|go|goes|fit) )?(?:there )?(?:in|into|to|per) | (?:are|is|(?:is |are )?equal to|equals?|(?:does it take to |to )?makes?(?: up)?) ))/gi;

function* sidesOf(text: string, joints: RegExp): Generator<[left: string, right: string, joint: string]> {
  for (const { index, 1: joint = '' } of text.matchAll(joints))
    yield [text.slice(0, index), text.slice(index + joint.length), joint.trim().toLowerCase()];
}

const isPlural = (name: string) => /(?:[a-z]{2}s|feet|oz)$/i.test(name) && !/(?:ius|ps)$/i.test(name);

/** `ounces in pound` asks for ounces, and `litres in ounces` does too. */
const readsBackward = (left: string, right: string, joint: string, { from }: Conversion) =>
  !from.isImplied ||
  joint === 'per' ||
  (joint === 'in' && isPlural(left) && !isPlural(right) && right.length > 2 && !from.unit.offset);

/** Calories beside kilojoules come from a food label. */
const withFoodCalories = (text: string) =>
  /kj\b|kilojoule/i.test(text) ? text.replace(/(?<![a-z]|food )cal(?:orie)?s?\b/i, 'kcal') : text;

export function readConversion(subject: string, reader: Reader): Conversion | undefined {
  const text = withFoodCalories(subject.replace(FRAME, '').replace(LIQUID, ''));
  const asked = text.replace(HOW_MANY, '');
  for (const [left, right, joint] of sidesOf(asked, BACKWARD)) {
    const conversion = pair(right, left, reader);
    if (conversion && (asked !== text || readsBackward(left, right, joint, conversion))) return conversion;
  }
  for (const [left, right] of sidesOf(text, FORWARD)) {
    const conversion = pair(left, right, reader);
    if (conversion) return conversion;
  }
  return undefined;
}
