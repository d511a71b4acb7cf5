import { remember } from '../remember';

export interface NumberFormat extends Intl.NumberFormatOptions {
  /** For a field or a copy button: the locale's decimal mark, and otherwise only ASCII, with no grouping. */
  plain?: boolean;
}

/** Enough for any measurement, and few enough to hide binary noise. */
const DIGITS = 12;
export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const formatFor = /* @__PURE__ */ remember((key) => {
  const [locale, options] = JSON.parse(key) as [string, Intl.NumberFormatOptions];
  return new Intl.NumberFormat(locale, { numberingSystem: 'latn', ...options });
});

export const intlFormat = (locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat =>
  formatFor(JSON.stringify([locale, options]));

export const decimalMarkOf: (locale: string) => string = /* @__PURE__ */ remember((locale) =>
  intlFormat(locale, {}).format(1.5).includes(',') ? ',' : '.',
);

export const superscript = (whole: number): string =>
  String(whole).replace(/./g, (sign) => SUPERSCRIPTS[Number(sign)] ?? '⁻');

/**
 * Writes a number as a reader in `locale` would. Unless the options choose a style or a number of decimals, it has up
 * to 12 significant digits, and the very large and the very small get a power of ten: `6.674 × 10⁻¹¹`.
 */
export function formatNumber(value: number | bigint, locale: string, format: NumberFormat = {}): string {
  const { plain, ...options } = format;
  const write = (number: number | bigint, chosen: Intl.NumberFormatOptions) =>
    plain
      ? intlFormat('en', { ...chosen, useGrouping: false })
          .format(number)
          .replace('.', decimalMarkOf(locale))
      : intlFormat(locale, chosen).format(number);

  if (typeof value === 'bigint') return write(value, options);
  const number = value === 0 ? 0 : value;
  const chosen =
    options.style ?? options.notation ?? options.maximumFractionDigits ?? options.minimumFractionDigits;
  if (chosen !== undefined || !Number.isFinite(number)) return write(number, options);

  // A whole number that is exact has no noise to hide.
  const digits = options.maximumSignificantDigits ?? (Number.isSafeInteger(number) ? 16 : DIGITS);
  const rounded = { ...options, maximumSignificantDigits: digits };
  const [mantissa = 0, exponent = 0] = number
    .toExponential(digits - 1)
    .split('e')
    .map(Number);
  if (exponent >= -6 && exponent < 15) return write(number, rounded);
  return write(mantissa, rounded) + (plain ? `e${exponent}` : ` × 10${superscript(exponent)}`);
}
