import {
  date,
  dayIn,
  dayOf,
  formatDay,
  optional,
  partsOf,
  place,
  readerOf,
  result,
  type Place,
  type Translate,
} from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { listHolidays, regionsOf, type Holiday } from './list';

/** Laws change, so the table says little of years far ahead. */
const YEARS_AHEAD = 5;

/** There, `spain holidays 2030` is about a trip. */
const WHERE_HOLIDAYS_ARE_TRIPS = ['GB', 'IE'];

/** The table names most regions in their own language. */
const LANGUAGES = ['en', 'de', 'es', 'fr', 'it', 'pt'];

const FEW = 3;
const SOURCE = {
  sourceName: 'vacanza/holidays',
  sourceUrl: 'https://github.com/vacanza/holidays',
  sourceIcon: false,
};

function findRegion(place: Place): number | undefined {
  if (!place.region) return undefined;
  const { compare } = new Intl.Collator('en', { sensitivity: 'base', ignorePunctuation: true });
  const wanted = LANGUAGES.flatMap((language) => place.in(language).region ?? []);
  const at = regionsOf(place.country).findIndex(
    ([code, ...names]) =>
      code === place.regionCode || names.some((name) => wanted.some((each) => !compare(name, each))),
  );
  return at < 0 ? undefined : at;
}

function describeRegions({ split, isNational }: Holiday, t: Translate): string | undefined {
  if (!split) return undefined;
  const { resting, working } = split;
  if (working.length <= FEW && working.length < resting.length)
    return t('notIn', { regions: working.join(t('comma')) });
  return isNational ? t('notEverywhere') : resting.join(t('comma'));
}

/** It is national, or most regions keep it. */
const isGeneral = ({ split, isNational }: Holiday): boolean =>
  isNational || !split || split.resting.length > split.working.length;

export default defineGoodie({
  slots: { place: optional(place()), year: optional(date({ unit: 'year' })) },
  handle(request) {
    const { slots, t } = request;
    const reader = readerOf(request);
    if (slots.mayBeTrips && WHERE_HOLIDAYS_ARE_TRIPS.includes(reader.country)) return;
    const today = dayIn(reader.zone);
    const year = slots.year && partsOf(slots.year.day).year;
    if (year && year > partsOf(today).year + YEARS_AHEAD) return;

    const country = slots.place?.country ?? (slots.nation as string | undefined) ?? reader.country;
    const region = slots.place && findRegion(slots.place);
    const [from, to] = year ? [dayOf(year, 1, 1), dayOf(year, 12, 31)] : [today, today + 364];
    const { holidays = [], doubt } = listHolidays(country, region, from, to, t) ?? {};
    const next = holidays.find(isGeneral);
    if (!next) return;

    const countryName = new Intl.DisplayNames(t.locale, { type: 'region' }).of(country);
    const area = [region !== undefined && slots.place!.region, countryName].filter(Boolean).join(t('comma'));
    const toRow = (holiday: Holiday) => ({
      date: formatDay(holiday.day, t.locale, { weekday: 'short', month: 'short', day: 'numeric' }),
      name: holiday.name,
      regions: describeRegions(holiday, t),
    });
    const heading = year
      ? { title: t('inYear', { year }), subtitle: area }
      : { title: next.name, subtitle: [formatDay(next.day, t.locale), t('next', { area })] };
    const data = {
      ...heading,
      description:
        [!year && describeRegions(next, t), doubt && t(doubt)].filter(Boolean).join(t('stop')) || undefined,
      general: holidays.filter(isGeneral).map(toRow),
      regional: holidays.filter((holiday) => !isGeneral(holiday)).map(toRow),
    };
    return result(t('name'), data, { content: 'DDH.holidays.days' }, SOURCE);
  },
});
