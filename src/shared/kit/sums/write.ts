// Writes a value.
import { formatClock, HOUR } from '../clock';
import { decimalMarkOf, formatNumber, superscript } from '../numbers/format';
import { SMALLER } from '../units/table';
import { kindOf, unitOf } from '../units/unit';
import { abs, isExact, leadingDigits, toNumber, type Ratio, type Real } from './real';
import { amountIn, type Value } from './value';

/** The fields of a `result`. */
export interface Written {
  title: string;
  /** For a field or a copy button. */
  plain: string;
  unit: string;
}

type Digits = Omit<Written, 'unit'>;

/** A result that ends within so many digits is shown in full. */
const IN_FULL = 30;
const ROUNDED = 12;

function writeNumber(value: number, locale: string, most: number): Digits {
  // Rounding must not put false zeros before the decimal mark.
  const wholeDigits = Math.floor(Math.log10(Math.abs(value))) + 1;
  const options = { maximumSignificantDigits: Math.max(most, wholeDigits <= 15 ? wholeDigits : 0) };
  return {
    title: formatNumber(value, locale, options),
    plain: formatNumber(value, locale, { ...options, plain: true }),
  };
}

function writeRatio(value: Ratio, locale: string, most: number): Digits {
  const inFull = most < ROUNDED ? most + 2 : IN_FULL;
  const { digits, exponent, isAll } = leadingDigits(value, IN_FULL);
  const sign = value.top < 0n ? '-' : '';
  if (isAll && !/[1-9]/.test(digits.slice(inFull)) && exponent >= -9 && exponent < inFull) {
    const whole = abs(value.top) / value.bottom;
    const places = exponent < 0 ? '0'.repeat(-exponent - 1) + digits : digits.slice(exponent + 1);
    const fraction = (decimalMarkOf(locale) + places).replace(/\D?0*$/, '');
    return { title: sign + formatNumber(whole, locale) + fraction, plain: sign + whole + fraction };
  }
  const mantissa = Number(`${sign}0.${digits}e1`);
  if (Math.abs(exponent) < 300) return writeNumber(Number(`${mantissa}e${exponent}`), locale, most);
  const { title, plain } = writeNumber(mantissa, locale, most);
  return { title: `${title} × 10${superscript(exponent)}`, plain: `${plain}e${exponent}` };
}

const writeReal = (amount: Real, locale: string, most: number): Digits =>
  isExact(amount) && amount.top
    ? writeRatio(amount, locale, most)
    : writeNumber(toNumber(amount), locale, most);

/** Whether a number of hours or of money is one that a `number` holds, and that its own form can show. */
const isModest = (amount: Real): boolean =>
  isExact(amount) ? abs(amount.top) < amount.bottom * 10n ** 9n : Math.abs(amount) < 1e9;

/** `4:35` or `4:35:20` in hours, and `4:35` in minutes. */
function writeColon({ amount, unit }: Value): Digits {
  const pad = (count: number) => String(Math.floor(count) % 60).padStart(2, '0');
  const seconds = Math.round(Math.abs(toNumber(amount)) * (unit.symbol.startsWith('h') ? 3600 : 60));
  const parts = unit.symbol.startsWith('h')
    ? [Math.floor(seconds / 3600), pad(seconds / 60), ...(seconds % 60 ? [pad(seconds)] : [])]
    : [Math.floor(seconds / 60), pad(seconds)];
  const title = (toNumber(amount) < 0 ? '-' : '') + parts.join(':');
  return { title, plain: title };
}

function writeMoney(amount: number, currency: string, locale: string): Digits {
  const most = new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions()
    .maximumFractionDigits;
  const options = { minimumFractionDigits: Number.isInteger(amount) ? 0 : most, maximumFractionDigits: most };
  return {
    title: formatNumber(amount, locale, options),
    plain: formatNumber(amount, locale, { ...options, plain: true }),
  };
}

export function writeValue(value: Value, locale: string, digits: number = ROUNDED): Written {
  const { amount, form } = value;
  const unit = value.unit.symbol;
  if (isModest(amount)) {
    if (form === 'clock') {
      const title = formatClock(Math.round(toNumber(amount) * 60) * (HOUR / 60), locale);
      return { title, plain: title, unit: '' };
    }
    if (form === 'colon') return { ...writeColon(value), unit };
    const [currency = '', power] = value.unit.factors[0] ?? [];
    // A price of less than one, as for a litre or a share, keeps its digits.
    if (power === 1 && kindOf(currency) === 'money' && Math.abs(toNumber(amount)) >= 1)
      return { ...writeMoney(toNumber(amount), currency, locale), unit };
  }
  return { ...writeReal(amount, locale, digits), unit };
}

/** `7/4`, where the fraction is short enough to be of use. */
export function writeFraction({ amount }: Value, isMixed?: boolean): string | undefined {
  if (!isExact(amount) || amount.bottom === 1n || amount.bottom > 9999n || abs(amount.top) > 99_999n)
    return undefined;
  const { top, bottom } = amount;
  return isMixed && abs(top) > bottom ? `${top / bottom} ${abs(top) % bottom}/${bottom}` : `${top}/${bottom}`;
}

/** `5 ft 10.9 in`, `4:30 min/km` */
export function writeSplit(value: Value, locale: string): string | undefined {
  const { symbol } = value.unit;
  const size = isModest(value.amount) && value.form !== 'clock' ? toNumber(value.amount) : -1;
  if (size >= 0 && /^min\/(?:km|mi)$/.test(symbol)) return `${writeColon(value).title} ${symbol}`;
  const smaller = SMALLER[symbol];
  if (!smaller || size < 0) return undefined;
  const perWhole = toNumber(amountIn({ ...value, amount: 1 }, unitOf(smaller)));
  const total = Number((size * perWhole).toFixed(1));
  const rest = formatNumber(total % perWhole, locale, { maximumFractionDigits: 1 });
  return `${formatNumber(Math.floor(total / perWhole), locale)} ${symbol} ${rest} ${smaller}`;
}
