import { dayOf, onOrAfter } from './days';

/** Easter follows the first full moon of spring, as the church's tables give it. */
export function westernEaster(year: number): number {
  const [golden, century] = [year % 19, Math.floor(year / 100)];
  const correction = century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25);
  const age = (19 * golden + 15 + correction) % 30;
  const isShortened = age === 29 || (age === 28 && golden > 10);
  return onOrAfter(dayOf(year, 3, 22 + age - Number(isShortened)), 0);
}

export function orthodoxEaster(year: number): number {
  const julianLag = Math.floor(year / 100) - Math.floor(year / 400) - 2;
  return onOrAfter(dayOf(year, 3, 22 + ((19 * (year % 19) + 15) % 30) + julianLag), 0);
}

/** A named day's date in a year, for a reader in a country. Nothing where we do not know that country's rule. */
type Rule = (year: number, country: string) => number | undefined;

const fixed =
  (month: number, date: number): Rule =>
  (year) =>
    dayOf(year, month, date);
const fromEaster =
  (days: number): Rule =>
  (year) =>
    westernEaster(year) + days;
const nth =
  (count: number, weekday: number, month: number): Rule =>
  (year) =>
    onOrAfter(dayOf(year, month, 1), weekday) + 7 * (count - 1);

/** Keys are lists of countries. These rules are recent, so earlier years get no date. */
const byCountry =
  (rules: Record<string, Rule>): Rule =>
  (year, country) => {
    const key = Object.keys(rules).find((codes) => codes.split(' ').includes(country));
    return key && year >= 1971 ? rules[key]!(year, country) : undefined;
  };

export interface Feast {
  name: string;
  pattern: RegExp;
  rule: Rule;
  /** Its date depends on the country. */
  isLocal?: boolean;
}

const local = (name: string, pattern: RegExp, rules: Record<string, Rule>): Feast => ({
  name,
  pattern,
  rule: byCountry(rules),
  isLocal: true,
});

/** Patterns are for a `nameKey`. */
export const FEASTS: Feast[] = [
  { name: 'New Year’s Day', pattern: /^new years?( day)?$/, rule: fixed(1, 1) },
  { name: 'Valentine’s Day', pattern: /^(st )?valentines( day)?$/, rule: fixed(2, 14) },
  { name: 'St Patrick’s Day', pattern: /^(st|saint) patricks day$/, rule: fixed(3, 17) },
  { name: 'Shrove Tuesday', pattern: /^(shrove tuesday|pancake day|mardi gras)$/, rule: fromEaster(-47) },
  { name: 'Ash Wednesday', pattern: /^ash wednesday$/, rule: fromEaster(-46) },
  { name: 'Palm Sunday', pattern: /^palm sunday$/, rule: fromEaster(-7) },
  { name: 'Good Friday', pattern: /^good friday$/, rule: fromEaster(-2) },
  { name: 'Easter', pattern: /^easter( sunday| day)?$/, rule: westernEaster },
  {
    name: 'Orthodox Easter',
    pattern: /^(greek |russian )?orthodox easter$|^greek easter$/,
    rule: orthodoxEaster,
  },
  { name: 'Easter Monday', pattern: /^easter monday$/, rule: fromEaster(1) },
  { name: 'Ascension Day', pattern: /^ascension day$/, rule: fromEaster(39) },
  { name: 'Pentecost', pattern: /^(pentecost|whitsun)$/, rule: fromEaster(49) },
  { name: 'Halloween', pattern: /^halloween$/, rule: fixed(10, 31) },
  { name: 'Christmas Eve', pattern: /^(christmas|xmas) eve$/, rule: fixed(12, 24) },
  { name: 'Christmas Day', pattern: /^(christmas|xmas)( day)?$/, rule: fixed(12, 25) },
  { name: 'Boxing Day', pattern: /^boxing day$/, rule: fixed(12, 26) },
  { name: 'New Year’s Eve', pattern: /^new years eve$/, rule: fixed(12, 31) },
  local('Thanksgiving', /^thanksgiving( day)?$/, { US: nth(4, 4, 11), CA: nth(2, 1, 10) }),
  local('Memorial Day', /^memorial day$/, { US: (year) => onOrAfter(dayOf(year, 5, 25), 1) }),
  local('Labor Day', /^labou?r day$/, { 'US CA': nth(1, 1, 9) }),
  local('Mother’s Day', /^mothers day$/, { 'US CA AU NZ IN DE ZA': nth(2, 0, 5), 'GB IE': fromEaster(-21) }),
  local('Father’s Day', /^fathers day$/, { 'US CA GB IE IN ZA': nth(3, 0, 6), 'AU NZ': nth(1, 0, 9) }),
];
