// Writes library/holidays/table.json, in the format that library/holidays/list.ts describes, and the date slot's
// table of lunar feasts.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import Holidays from 'date-holidays';

const [FIRST, LAST] = [2021, 2035];
const YEARS = Array.from({ length: LAST - FIRST + 1 }, (_, at) => FIRST + at);
const DAY = 86_400_000;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const dayOf = (iso) => Date.parse(iso.slice(0, 10)) / DAY;
const yearOf = (day) => new Date(day * DAY).getUTCFullYear();
const isMondayToFriday = (day) => new Date(day * DAY).getUTCDay() % 6 !== 0;

/** One row for each name and set of areas. Area 0 is the country as a whole. */
function rowsOf(areas) {
  const keepers = new Map();
  for (const [area, { days }] of areas.entries())
    for (const each of days) keepers.set(each.join('|'), [...(keepers.get(each.join('|')) ?? []), area]);
  const rows = new Map();
  for (const [each, where] of keepers) {
    const [iso, name] = each.split('|');
    const key = `${name} ${where}`;
    if (!rows.has(key)) rows.set(key, [name, [], ...(where.length < areas.length ? [where] : [])]);
    rows.get(key)[1].push(dayOf(iso));
  }
  return [...rows.values()];
}

const world = new Holidays().getCountries();

/** The years in which date-holidays has a day off that no area has here, or lacks a national one. */
function disputedYears(country, areas) {
  if (!world[country]) return YEARS;
  const calendar = new Holidays(country, { types: ['public', 'bank'] });
  const theirs = YEARS.flatMap((year) => calendar.getHolidays(year)).flatMap(({ date, start, end, type }) =>
    Array.from({ length: Math.max(1, Math.round((end - start) / DAY)) }, (_, at) => ({
      day: dayOf(date) + at,
      type,
    })),
  );
  const anywhere = new Set(areas.flatMap(({ days }) => days.map(([iso]) => dayOf(iso))));
  const lacking = theirs
    .filter(({ day, type }) => type === 'public' && !anywhere.has(day))
    .map(({ day }) => day);
  const further = areas[0].days
    .map(([iso]) => dayOf(iso))
    .filter((day) => !theirs.some((each) => each.day === day));
  const years = new Set([...lacking, ...further].filter(isMondayToFriday).map(yearOf));
  return YEARS.filter((year) => years.has(year));
}

/** Some calendars are known only as far as they have been announced. After that, a year's list shrinks. */
function shortYears({ days }) {
  const countIn = (year) =>
    new Set(days.filter(([iso]) => iso.startsWith(year)).map(([, name]) => name.replace(/ \(.*/, ''))).size;
  const usual = Math.min(...YEARS.slice(0, 5).map(countIn));
  return YEARS.filter((year) => countIn(year) < usual * 0.75);
}

/** Aliases that are only codes would be poor labels. */
const namesOf = ({ code, names }) => [code, ...names.filter((name) => /\p{Ll}.*\p{Ll}/u.test(name))];

const python = process.env.PYTHON ?? 'python3';
const exported = JSON.parse(execFileSync(python, [here('export.py'), FIRST, LAST], { maxBuffer: 1e9 }));
const countries = Object.entries(exported).flatMap(([code, country]) => {
  const areas = [country, ...country.regions];
  const [regions, rows] = [country.regions.map(namesOf), rowsOf(areas)];
  return rows.length
    ? [[code, { regions, disputed: disputedYears(code, areas), short: shortYears(country), rows }]]
    : [];
});

const lines = countries.map(([code, country]) => `"${code}":${JSON.stringify(country)}`);
const head = `"version":1,"first":${FIRST},"last":${LAST}`;
writeFileSync(
  here('../../library/holidays/table.json'),
  `{${head},"countries":{\n${lines.join(',\n')}\n}}\n`,
);

/** A feast's first day in each year. Taiwan's list has them on their own days. */
const lunarDays = (feast) =>
  Object.fromEntries(
    YEARS.map((year) => [
      year,
      exported.TW.days.find(([iso, name]) => iso.startsWith(year) && name === feast)[0].slice(5),
    ]),
  );
const lunar = {
  lunar_new_year: lunarDays('Chinese New Year'),
  dragon_boat: lunarDays('Dragon Boat Festival'),
  mid_autumn: lunarDays('Mid-Autumn Festival'),
};
writeFileSync(
  here('../../src/node/kit/slots/date/lunar-feasts.ts'),
  `// Written by tools/holidays/build.mjs. Intl's Chinese calendar is a day out in some years, such as 2027.
export const LUNAR_FEASTS: Record<string, Partial<Record<number, string>>> = ${JSON.stringify(lunar)};
`,
);

const year = new Date().getFullYear();
const compared = countries.filter(([code]) => world[code]);
const agreed = compared.filter(([, { disputed }]) => !disputed.includes(year));
console.log(`${countries.length} countries; ${compared.length} compared; ${agreed.length} agree on ${year}.`);
