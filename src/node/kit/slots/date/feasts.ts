// When each named day falls. Their names are in each language's `dates.yaml`.
import { dayOf, onOrAfter } from '../../../../shared/kit/days';
import { LUNAR_FEASTS } from './lunar-feasts';

/** Easter follows the first full moon of spring, as the church's tables give it. */
function westernEaster(year: number): number {
  const [golden, century] = [year % 19, Math.floor(year / 100)];
  const correction = century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25);
  const age = (19 * golden + 15 + correction) % 30;
  const isShortened = age === 29 || (age === 28 && golden > 10);
  return onOrAfter(dayOf(year, 3, 22 + age - Number(isShortened)), 0);
}

function orthodoxEaster(year: number): number {
  const julianLag = Math.floor(year / 100) - Math.floor(year / 400) - 2;
  return onOrAfter(dayOf(year, 3, 22 + ((19 * (year % 19) + 15) % 30) + julianLag), 0);
}

type Rule = (year: number) => number | undefined;

const fixed =
  (month: number, date: number): Rule =>
  (year) =>
    dayOf(year, month, date);
const fromEaster =
  (days: number): Rule =>
  (year) =>
    westernEaster(year) + days;
const firstFrom =
  (month: number, date: number, weekday: number): Rule =>
  (year) =>
    onOrAfter(dayOf(year, month, date), weekday);
const listed =
  (dates: (typeof LUNAR_FEASTS)[string]): Rule =>
  (year) => {
    const [month, date] = dates[year]?.split('-').map(Number) ?? [];
    return month && dayOf(year, month, date!);
  };

const fromLunarNewYear =
  (days: number): Rule =>
  (year) => {
    const first = listed(LUNAR_FEASTS.lunar_new_year!)(year);
    return first && first + days;
  };

/** The day in China on which the sun is 15° past the equinox. This rule holds for one century. */
function qingming(year: number): number | undefined {
  const since = year - 2000;
  if (since < 0 || since > 99) return undefined;
  return dayOf(year, 4, Math.floor(since * 0.2422 + 4.81) - Math.floor(since / 4));
}

const [SUNDAY, MONDAY, THURSDAY, FRIDAY] = [0, 1, 4, 5];

const EVERYWHERE: Record<string, Rule> = {
  new_year: fixed(1, 1),
  valentine: fixed(2, 14),
  patrick: fixed(3, 17),
  epiphany: fixed(1, 6),
  womens_carnival: fromEaster(-52),
  rose_monday: fromEaster(-48),
  shrove_tuesday: fromEaster(-47),
  ash_wednesday: fromEaster(-46),
  palm_sunday: fromEaster(-7),
  maundy_thursday: fromEaster(-3),
  good_friday: fromEaster(-2),
  easter: westernEaster,
  orthodox_easter: orthodoxEaster,
  easter_monday: fromEaster(1),
  ascension: fromEaster(39),
  pentecost: fromEaster(49),
  whit_monday: fromEaster(50),
  corpus_christi: fromEaster(60),
  assumption: fixed(8, 15),
  halloween: fixed(10, 31),
  all_saints: fixed(11, 1),
  black_friday: firstFrom(11, 23, FRIDAY),
  advent: firstFrom(11, 27, SUNDAY),
  christmas_eve: fixed(12, 24),
  christmas: fixed(12, 25),
  boxing_day: fixed(12, 26),
  new_years_eve: fixed(12, 31),
  lunar_new_years_eve: fromLunarNewYear(-1),
  lantern: fromLunarNewYear(14),
  qingming,
  ...Object.fromEntries(Object.entries(LUNAR_FEASTS).map(([feast, dates]) => [feast, listed(dates)])),
};

/** The last Sunday of May, or a week later if that is Pentecost. */
function frenchMothersDay(year: number): number {
  const day = onOrAfter(dayOf(year, 5, 25), SUNDAY);
  return day === EVERYWHERE.pentecost!(year) ? day + 7 : day;
}

/** The keys of each are lists of countries. */
const BY_COUNTRY: Record<string, Record<string, Rule>> = {
  thanksgiving: { US: firstFrom(11, 22, THURSDAY), CA: firstFrom(10, 8, MONDAY) },
  memorial_day: { US: firstFrom(5, 25, MONDAY) },
  labour_day: { 'US CA': firstFrom(9, 1, MONDAY), 'DE AT FR ES IT PT BR CN': fixed(5, 1) },
  sweethearts_day: { BR: fixed(6, 12), PT: fixed(2, 14) },
  national_day: { CN: fixed(10, 1) },
  mothers_day: {
    'US CA AU NZ IN DE AT CH IT ZA CN BR CO CL PE EC VE': firstFrom(5, 8, SUNDAY),
    'GB IE': fromEaster(-21),
    'PT ES': firstFrom(5, 1, SUNDAY),
    'MX GT SV': fixed(5, 10),
    AR: firstFrom(10, 15, SUNDAY),
    FR: frenchMothersDay,
  },
  fathers_day: {
    'US CA GB IE IN ZA CN FR MX AR CL PE EC VE': firstFrom(6, 15, SUNDAY),
    'AU NZ': firstFrom(9, 1, SUNDAY),
    BR: firstFrom(8, 8, SUNDAY),
    'PT IT ES': fixed(3, 19),
    DE: fromEaster(39),
    AT: firstFrom(6, 8, SUNDAY),
  },
};

/** The countries' rules are recent. */
const FIRST_LOCAL_YEAR = 1971;

export const dependsOnCountry = (feast: string): boolean => Object.hasOwn(BY_COUNTRY, feast);

/** A feast's day in a year. Nothing where it depends on the country, and we do not know this one's rule. */
export function feastIn(year: number, feast: string, country = ''): number | undefined {
  if (!dependsOnCountry(feast)) return EVERYWHERE[feast]?.(year);
  const [, rule] =
    Object.entries(BY_COUNTRY[feast]!).find(([codes]) => codes.split(' ').includes(country)) ?? [];
  return year >= FIRST_LOCAL_YEAR ? rule?.(year) : undefined;
}
