export const LARGEST = 3999;

const SIGNS = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});
const VALUES = new Map(SIGNS);

/** One numeral for each digit that is not zero: 1994 is M, CM, XC and IV. */
export function placesOf(number: number): { numeral: string; value: number }[] {
  return [...String(number)]
    .map((digit, index, { length }) => Number(digit) * 10 ** (length - index - 1))
    .filter(Boolean)
    .map((value) => ({ numeral: toRoman(value), value }));
}

export function toRoman(number: number): string {
  const [sign, value] = SIGNS.find(([, value]) => value <= number) ?? [];
  return sign ? sign + toRoman(number - value!) : '';
}

/** Only the standard form counts, so that words such as "civil" and "mild" are not numbers. */
export function fromRoman(numeral: string): number | undefined {
  const signs = numeral.match(/CM|CD|XC|XL|IX|IV|./g) ?? [];
  const sum = signs.reduce((total, sign) => total + (VALUES.get(sign) ?? NaN), 0);
  return toRoman(sum) === numeral ? sum : undefined;
}
