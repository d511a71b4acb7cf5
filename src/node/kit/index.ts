// `spice-runtime/kit`. Every name here is a promise.
export * from '../../shared/kit';
export type { Reader, Reading, Slot, SlotContext } from '../../shared/sentences/slot';
export { readerOf } from './reader';
export { number, type NumberOptions } from './slots/number';
export { date, dateFrom, type DateOptions, type DateValue } from './slots/date';
export { duration, type DurationValue } from './slots/duration';
export { time, type TimeValue } from './slots/time';
export { currency, money, type Money } from './slots/money';
export { numbers } from './slots/number/list';
export type { Place } from './places/describe';
export { greatCircle } from './places/great-circle';
export { nearestPlace, ownPlace } from './places/nearest';
export { place } from './slots/place';
export { zone, type Zone } from './slots/zone';
export { optional } from './slots/optional';
export { text, type TextOptions } from './slots/text';
export { sum } from './slots/sum';
export {
  namedUnits,
  quantity,
  unit,
  type NamedUnit,
  type QuantityValue,
  type UnitValue,
} from './slots/units';
export { element, type Element, type ElementOptions } from './slots/element';
export { word, type Word, type WordEntry, type WordOptions, type WordSense } from './slots/word';
export { typedText, type TypedText } from './slots/typed-text';
export { properName, type ProperNameOptions } from './slots/proper-name';
