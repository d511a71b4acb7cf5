import { decimalMarkOf, formatNumber, formatQuantity, plainNumber, superscript } from '../_shared/numbers';
import { abs, isExact, leadingDigits, type Ratio, type Value } from './value';

/** A result that ends within so many digits is shown in full. */
const IN_FULL = 30;
const ROUNDED = 12;

interface Written {
  title: string;
  plain: string;
}

function writeRatio(value: Ratio, locale: string): Written {
  const { digits, exponent, isAll } = leadingDigits(value, IN_FULL);
  const [sign, mark] = [value.top < 0n ? '-' : '', decimalMarkOf(locale)];
  if (isAll && exponent >= -9 && exponent < IN_FULL) {
    const whole = abs(value.top) / value.bottom;
    const places = exponent < 0 ? '0'.repeat(-exponent - 1) + digits : digits.slice(exponent + 1);
    const fraction = (mark + places).replace(/\D?0*$/, '');
    return { title: sign + formatNumber(whole, locale) + fraction, plain: sign + whole + fraction };
  }
  const mantissa = Number(`${sign}0.${digits}e1`);
  if (Math.abs(exponent) < 300) return writeNumber(Number(`${mantissa}e${exponent}`), locale);
  return {
    title: `${formatNumber(mantissa, locale)} × 10${superscript(exponent)}`,
    plain: `${plainNumber(mantissa, locale)}e${exponent}`,
  };
}

function writeNumber(value: number, locale: string): Written {
  // Rounding must not put false zeros before the decimal mark.
  const size = Math.abs(value);
  const digits = size >= 1e12 && size < 1e15 ? Math.floor(Math.log10(size)) + 1 : ROUNDED;
  return { title: formatQuantity(value, locale, digits), plain: plainNumber(value, locale, digits) };
}

export function write(value: Value, locale: string): Written {
  if (!isExact(value)) return writeNumber(value, locale);
  return value.top ? writeRatio(value, locale) : writeNumber(0, locale);
}

/** `7/4` as `7/4 = 1 3/4`, where the fraction is short enough to be of use. */
export function writeFraction(value: Value): string | undefined {
  if (!isExact(value) || value.bottom === 1n || value.bottom > 9999n || abs(value.top) > 99_999n)
    return undefined;
  const { top, bottom } = value;
  return `${top}/${bottom}${abs(top) > bottom ? ` = ${top / bottom} ${abs(top) % bottom}/${bottom}` : ''}`;
}
