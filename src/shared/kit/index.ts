// The part of `spice-runtime/kit` that a plugin's script can import too.
export {
  dateFormat,
  DAY,
  dayIn,
  formatClock,
  formatOffset,
  HOUR,
  instantsAt,
  MINUTE,
  offsetAt,
  wallTime,
  zoneName,
} from './clock';
export { addMonths, dayOf, formatDay, onOrAfter, partsOf, weekdayOf } from './days';
export { formatNumber, type NumberFormat } from './numbers/format';
export { readNumber } from './numbers/read';
export { chart, type Chart, type ChartSeries } from './chart';
export { randomBelow } from './random';
export { remember } from './remember';
export { result, type Fact, type Result } from './result';
export type { Translate } from '../text/translate';
export type { Quantity } from './sums/quantity';
export { calculate, type CalculateOptions, type Sum } from './sums/sum';
