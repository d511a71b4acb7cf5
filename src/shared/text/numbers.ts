import { isPresent } from '../values';

/** Whether a value is a finite number, or a string that is one. */
export const isNumber = (value: unknown): boolean =>
  (typeof value === 'number' || (typeof value === 'string' && value.trim() !== '')) && isFinite(+value);

/** Groups the digits of every whole number in a text. Fractions and numbers with a leading 0 stay. */
export const groupDigits = (text: string, delimiter = ','): string =>
  text.replace(/(?<![\d.])[1-9]\d{3,40}(?!\d)/g, (digits) =>
    digits.replace(/\B(?=(\d{3})+$)/g, () => delimiter),
  );

/** `1234567.89` gives `1,234,567.89`. What is not a number comes back as it is. */
export const commifyNumber = <Value>(value: Value): Value | string =>
  isNumber(value) ? groupDigits(String(value)) : value;

/** `1542` gives `1.5K`. What is below 1000, or not a number, comes back as it is. */
export function abbrevNumber<Value>(value: Value): Value | string {
  if (!isNumber(value) || Number(value) < 1000) return value;
  let units = Number(value);
  for (const suffix of 'KMB') {
    units /= 1000;
    const rounded = units < 10 ? Math.round(units * 10) / 10 : Math.round(units);
    if (rounded < 1000 || suffix === 'B') return rounded + suffix;
  }
  return value;
}

/** `22` gives `22nd`. */
export function getOrdinal(value: unknown): string {
  if (!isPresent(value)) return '';
  const lastTwo = Math.abs(Number(value)) % 100;
  return value + ((lastTwo < 11 || lastTwo > 13 ? ['th', 'st', 'nd', 'rd'][lastTwo % 10] : '') || 'th');
}

/** The word for a count: `one` for 1, else `many`, which defaults to `one` with an `s`. */
export function pluralize(count: unknown, one: string, many = `${one}s`): string {
  if (!isNumber(count)) return '';
  return Number(count) === 1 ? one : many;
}

/** Milliseconds as `m:ss`, or `h:mm:ss` from an hour. */
export function formatDuration(milliseconds: unknown): string {
  if (!isNumber(milliseconds)) return '';
  const seconds = Math.max(0, Math.round(Number(milliseconds) / 1000));
  const pad = (part: number) => String(Math.floor(part) % 60).padStart(2, '0');
  const hours = Math.floor(seconds / 3600);
  return `${hours ? `${hours}:${pad(seconds / 60)}` : Math.floor(seconds / 60)}:${pad(seconds)}`;
}

/** Shrinks a size in proportion until it fits. It never grows. */
export function scaleToFit(width: number, height: number, maxWidth?: number, maxHeight?: number) {
  const scale = Math.min(1, maxWidth ? maxWidth / width : 1, maxHeight ? maxHeight / height : 1);
  return { width: Math.round(width * scale), height: Math.round(height * scale) };
}
