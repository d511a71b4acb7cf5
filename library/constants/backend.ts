import { defineGoodie } from 'spice-runtime/server';
import { localeOf } from '../_shared/locale';
import { decimalMarkOf, formatQuantity, plainNumber, readNumber } from '../_shared/numbers';
import { nameKey, subjectOf } from '../_shared/query';
import { result, type Result } from 'spice-runtime/kit';
import { digitsOf, MATHEMATICAL, MOST_PLACES, type Mathematical } from './mathematical';
import { PHYSICAL, valueOf, type Physical } from './physical';

const USUAL_PLACES = 15;
const DIGITS = 10;
/** These are constants only where the query asks for a value or for digits. */
const TOO_SHORT = ['e', 'phi'];
const UNIT_WORDS: Record<string, string> = {
  'km s': 'km/s',
  'km per second': 'km/s',
  'kilometers per second': 'km/s',
  km: 'km/s',
  'miles per second': 'mi/s',
  miles: 'mi/s',
  'miles per hour': 'mph',
  'km per hour': 'km/h',
  kmh: 'km/h',
  kph: 'km/h',
  'meters per second': 'm/s',
  'metres per second': 'm/s',
  mev: 'MeV/c²',
  kilograms: 'kg',
  coulombs: 'C',
};

/** `The mass of an electron` is `mass electron`, and `Planck's constant` is `planck constant`. */
const keyOf = (name: string) =>
  nameKey(name)
    .replace(/\b(?:the|of|an?|value|exact)\b/g, '')
    .replace(/(?<=plan?c?k|adro|mann?|faraday|coulomb|euler|wien|newton|rydberg)s\b/g, '')
    .replace(/ +/g, ' ')
    .trim();

const BY_KEY = new Map<string, Physical | Mathematical>(
  [...PHYSICAL, ...MATHEMATICAL].flatMap((constant) =>
    [keyOf(constant.name), ...(constant.aliases ?? [])].map((key) => [key, constant]),
  ),
);

async function physical(
  constant: Physical,
  unitKey: string | undefined,
  locale: string,
): Promise<Result | undefined> {
  const sizes = Object.entries({ [constant.unit]: 1, ...constant.inOtherUnits });
  const wanted = unitKey
    ? sizes.find(([unit]) => unit === UNIT_WORDS[unitKey] || nameKey(unit) === unitKey)
    : sizes[0];
  if (!wanted) return undefined;
  const [value, [unit, size]] = [await valueOf(constant), wanted];
  const isAll = Number((value / size).toPrecision(DIGITS)) === value / size;
  const standing = constant.isExact ? (isAll ? 'Exact' : 'Rounded') : 'Measured (CODATA 2018)';
  const facts = sizes
    .filter((other) => other !== wanted)
    .map(([unit, size]) => ({ label: `In ${unit}`, value: formatQuantity(value / size, locale, DIGITS) }));
  return {
    title: formatQuantity(value / size, locale, DIGITS),
    plain: plainNumber(value / size, locale, DIGITS),
    unit,
    subtitle: [`${constant.name}, ${constant.symbol}`, standing],
    facts,
  };
}

/** `pi to 5 places` is rounded, and the `first 5 digits of pi` begin with the 3. */
async function mathematical(
  constant: Mathematical,
  count: number | undefined,
  isDigits: boolean,
  locale: string,
) {
  const places = count === undefined ? USUAL_PLACES : count - Number(isDigits);
  if (!Number.isInteger(places) || places < 1 || places > MOST_PLACES) return undefined;
  const digits = await digitsOf(constant, places, isDigits);
  const extent = isDigits
    ? `First ${places + 1} digits`
    : `To ${places} decimal place${places > 1 ? 's' : ''}`;
  return {
    title: digits.replace('.', decimalMarkOf(locale)),
    subtitle: [`${constant.name}, ${constant.symbol}`, extent],
  };
}

const EXTENT =
  /^(?:first )?(\w+) (digits|decimals|decimal places) (?=\S)| (?:to )?(\w+) (digits|decimals?|(?:decimal )?places?|dp)$/;

async function answer(subject: string, locale: string): Promise<Result | undefined> {
  const key = keyOf(subject.replace(/^how fast is /, '').replace(/^digits of /, 'value of '));
  const [extent = '', ...parts] = EXTENT.exec(key) ?? [];
  const [count, what] = parts.filter(Boolean);
  const [name = '', unitKey] = key
    .replace(extent, '')
    .replace(/ in vacuum/, '')
    .split(/ in (.+)/);
  const constant = BY_KEY.get(name);
  if (!constant || (TOO_SHORT.includes(name) && !/value|digits|decimal|place/.test(subject)))
    return undefined;
  if ('source' in constant) return extent ? undefined : physical(constant, unitKey, locale);
  return unitKey
    ? undefined
    : mathematical(
        constant,
        count ? (readNumber(count, locale) ?? NaN) : undefined,
        what === 'digits',
        locale,
      );
}

export default defineGoodie({
  triggers: {
    query_lc:
      /constant|π|\b(?:pi|phi|tau|hbar|of e|e to|e value|number e)\b|of light|golden [rn]|euler|av[oa]gadro|planck|bohr|gravit|electron\b|proton|neutron|elementary ch|mass unit|permittivity|permeability|naught|epsilon/,
  },
  async handle({ query, lang }) {
    const data = await answer(subjectOf(query), localeOf(lang));
    return data && result('Constant', { ...data, copy: true });
  },
});
