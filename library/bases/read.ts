import { readDigits } from '../_shared/numbers';

const NAMED: Record<string, number> = {
  binary: 2,
  bin: 2,
  ternary: 3,
  octal: 8,
  oct: 8,
  decimal: 10,
  dec: 10,
  denary: 10,
  hexadecimal: 16,
  hex: 16,
};
const PREFIXES: Record<string, number> = { '0b': 2, '0o': 8, '0x': 16 };

const BASE = String.raw`(?:${Object.keys(NAMED).join('|')}|base[ -]?\d\d?)`;
const DIGITS = String.raw`(?<digits>-?[01]{4,8}(?: [01]{4,8})+|-?[\da-z][\da-z,.']*)`;
const [FROM, TO] = ['from', 'to'].map(
  (side) => `(?:an? )?(?<${side}>${BASE})(?: (?:number|value|form|code))?`,
);
const INTO = '(?:to|into|in|as|=|->)';

const PHRASINGS = [
  `${DIGITS}(?: (?:from |in )?${FROM})? ${INTO} ${TO}`,
  `${FROM} ${DIGITS} ${INTO} ${TO}`,
  `${FROM} to ${TO}:? (?:of )?${DIGITS}`,
  `${DIGITS} (?:from )?${FROM} to ${TO}`,
  `${TO}(?: equivalent| representation)? (?:of|for) ${DIGITS}`,
  // A longer one is more likely an error code.
  String.raw`(?<digits>0x[\da-f]{1,4}|0b[01]+|0o[0-7]+)`,
].map((phrasing) => new RegExp(`^(?:convert |write |how (?:to|do you) write )?${phrasing}$`));

const baseOf = (name: string) => NAMED[name] ?? Number(name.replace(/\D/g, ''));

/** With no base named: decimal, unless that is what is asked for or the digits rule it out. */
function guessBase(digits: string, to: number): number | undefined {
  // `cafe in binary` is about text.
  if (/[a-z]/.test(digits)) return to === 10 || /\d/.test(digits) || /^f+$/.test(digits) ? 16 : undefined;
  if (to !== 10) return 10;
  return /^[01 ]{3,}$/.test(digits) ? 2 : undefined;
}

function valueOf(digits: string, base: number): bigint | undefined {
  const places = [...digits].map((digit) => parseInt(digit, base));
  if (!digits || places.some(Number.isNaN)) return undefined;
  return places.reduce((value, place) => value * BigInt(base) + BigInt(place), 0n);
}

export function readRequest(subject: string, locale: string) {
  const groups = PHRASINGS.map((phrasing) => phrasing.exec(subject)?.groups).find(Boolean);
  if (!groups) return undefined;
  const [, sign, prefix = '', digits = ''] = /^(-?)(0[box])?(.*)$/.exec(groups.digits!)!;
  const named = groups.from ? baseOf(groups.from) : undefined;
  // In `0b1 hex`, the b is a digit.
  const isPrefixed = prefix && (named ?? PREFIXES[prefix]) === PREFIXES[prefix];
  const isMonth = /^(?:oct|dec)$/.test(groups.to ?? '') && !named && /^\d\d?$/.test(groups.digits!);
  const to = baseOf(groups.to ?? 'decimal');
  const from = named ?? PREFIXES[prefix] ?? guessBase(digits, to);
  if (!from || isMonth || from === to || [from, to].some((base) => base < 2 || base > 36)) return undefined;
  const written = (isPrefixed ? digits : prefix + digits).replaceAll(' ', '');
  const size = valueOf(from === 10 ? (readDigits(written, locale) ?? '') : written, from);
  return size === undefined ? undefined : { value: sign ? -size : size, from, to };
}
