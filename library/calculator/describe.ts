// What the card says of a sum that has a result. The search and the keypad both use it.
import { formatNumber, type Quantity, type Result, type Sum, type Translate } from 'spice-runtime/kit';

/** A measure is seldom known to more. */
const DIGITS_OF_MEASURE = 6;
const BITS = ['&', '|', 'xor', '<<', '>>', '~'];

export const write = (result: Quantity, locale: string) =>
  result.write(locale, result.unit && result.unit !== '°' ? DIGITS_OF_MEASURE : undefined);

export const withUnit = (amount: string, unit: string): string =>
  unit === '°' ? amount + unit : `${amount} ${unit}`.trimEnd();

export const inBase = (whole: bigint, base: 2 | 8 | 16): string =>
  `${whole < 0n ? '-' : ''}0${{ 2: 'b', 8: 'o', 16: 'x' }[base]}${(whole < 0n ? -whole : whole).toString(base)}`;

/** The result again where another form helps: in hexadecimal, with a power of ten, split, or as a fraction. */
function otherForms(
  { signs }: Sum,
  result: Quantity,
  reading: string,
  locale: string,
): (string | undefined)[] {
  const { value, unit } = result;
  const whole = result.whole();
  if (whole !== undefined && (/\b0[xbo]/.test(reading) || signs.some((sign) => BITS.includes(sign))))
    return [2 ** 128, 2 ** 32].flatMap((most, index) =>
      Math.abs(value) < most ? inBase(whole, index ? 2 : 16) : [],
    );
  const { plain } = write(result, locale);
  if (/^-?\d{16,}$/.test(plain))
    return [withUnit(formatNumber(value, locale, { maximumSignificantDigits: 12 }), unit)];
  if (whole !== undefined || result.kind === 'clock') return [];
  if (plain.includes(':')) return [withUnit(formatNumber(value, locale, { maximumFractionDigits: 2 }), unit)];
  const fraction = /\d\/\d/.test(reading) && !/\d[.,]\d|%/.test(reading) && result.fraction(Boolean(unit));
  if (fraction) return [withUnit(fraction, unit)];
  return [Math.abs(value) > 1 ? result.split(locale) : undefined];
}

/** `sin 1` may have been meant in radians, and `asin 1` too. `sin 30` hardly was. */
function inRadians(sum: Sum, reading: string, t: Translate): string | undefined {
  const isSmall = /\(−?[0-6](?:[.,]\d+)?°\)/.test(reading) || sum.result?.unit === '°';
  const other = sum.angle === 'deg' && isSmall && sum.with({ angle: 'rad' }).result;
  if (!other || other.value === sum.result?.value) return undefined;
  return t('inRadians', { result: other.write(t.locale, DIGITS_OF_MEASURE).title });
}

function remarksOn(sum: Sum, { kind, value, unit }: Quantity, reading: string, t: Translate) {
  const days = kind === 'clock' ? Math.floor(value / 24) : 0;
  const units = [...sum.units, unit].join('/').split(/[/·]/);
  const hasYears =
    units.some((one) => /^(?:mo|yr)$/.test(one)) && units.some((one) => /^(?:wk|d|h|min|s)$/.test(one));
  return [
    days !== 0 && t(days > 0 ? 'daysLater' : 'daysEarlier', { count: Math.abs(days) }),
    kind === 'difference' && t('difference'),
    hasYears && t('year'),
    inRadians(sum, reading, t),
  ].filter((remark) => typeof remark === 'string');
}

export function describe(sum: Sum, result: Quantity, t: Translate): Result {
  const reading = sum.reading(t.locale);
  const forms = otherForms(sum, result, reading, t.locale).filter(Boolean);
  const line = `${reading} = ${forms.join(' = ')}`.trimEnd();
  const remarks = remarksOn(sum, result, reading, t);
  const { title, plain, unit } = write(result, t.locale);
  return {
    ...(unit === '°' ? { title: title + unit } : { title, unit }),
    plain,
    subtitle: remarks.length ? [line, ...remarks] : line,
    copy: true,
  };
}
