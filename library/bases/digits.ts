import { number, type Slot } from 'spice-runtime/kit';

const PREFIXES: Record<string, number> = { '0b': 2, '0o': 8, '0x': 16 };
const WRITTEN = /^-?(?:[01]{4,8}(?: [01]{4,8})+|[\da-z]+|\d{1,3}(?:[,.']\d{3}){2,})$/i;
const LONGEST = 280;
const whole = number({ whole: true });

/** A whole number in any base, as it was written but in lower case. */
export const digits: Slot<string> = {
  longest: LONGEST,
  read(text, context) {
    if (text.length <= LONGEST && WRITTEN.test(text)) return { value: text.toLowerCase() };
    // Whether `1.000` is a thousand depends on the reader.
    const reading = /^-?\d+[,.']\d{3}$/.test(text) ? whole.read(text, context) : undefined;
    return reading && { value: reading.value.toLocaleString('en') };
  },
};

/** With no base named: decimal, unless that is what is asked for or the digits rule it out. */
function guessBase(written: string, to: number): number | undefined {
  // `cafe in binary` is about text.
  if (/[a-z]/.test(written)) return to === 10 || /\d/.test(written) || /^f+$/.test(written) ? 16 : undefined;
  if (to !== 10) return 10;
  return /^[01 ]{3,}$/.test(written) ? 2 : undefined;
}

function valueOf(written: string, base: number): bigint | undefined {
  const places = [...written].map((digit) => parseInt(digit, base));
  if (!written || places.some(Number.isNaN)) return undefined;
  return places.reduce((value, place) => value * BigInt(base) + BigInt(place), 0n);
}

/** The value of what `digits` read, and the base that it is in. */
export function readDigits(text: string, named: number | undefined, to: number) {
  const [, sign, prefix = '', rest = ''] = /^(-?)(0[box])?(.*)$/.exec(text)!;
  // In `0b1 hex`, the b is a digit.
  const isPrefixed = prefix && (named ?? PREFIXES[prefix]) === PREFIXES[prefix];
  const from = named ?? PREFIXES[prefix] ?? guessBase(rest, to);
  if (!from) return undefined;
  const size = valueOf((isPrefixed ? rest : prefix + rest).replace(from === 10 ? /[ ,.']/g : / /g, ''), from);
  return size === undefined ? undefined : { value: sign ? -size : size, from };
}
