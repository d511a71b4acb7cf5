import { defineGoodie } from 'spice-runtime/server';
import { dayIn } from '../_shared/clock';
import { countryName, findCountry, findCountryOrAdjective, placeKey } from '../_shared/countries';
import { readYear } from '../_shared/dates';
import { formatDay, partsOf, SHORT_DAY } from '../_shared/days';
import { findPlace } from '../_shared/places';
import { subjectOf } from '../_shared/query';
import { readerOf, type Reader } from '../_shared/reader';
import { result } from 'spice-runtime/kit';
import { createLists, type Holiday } from './list';

const OFFICIAL = /\b(?:public|bank|national|federal|statutory|legal|official) holidays?\b/;
const YEAR = /\b(?:\d{4}|(?:this|next|last) year)\b/;
const FILLER = /\b(?:when(?: is|'s| are)|list(?: of)?|the|next|upcoming|in|for|dates|calendar)\b/g;

/** The rules are those of today, so they say little of years far from it. */
const YEARS_AWAY = 5;

let lists: Promise<ReturnType<typeof createLists>> | undefined;
const loadLists = () => (lists ??= import('date-holidays').then((module) => createLists(module.default)));

async function findArea(name: string, reader: Reader) {
  const named = name ? findCountry(name) : reader.country;
  // The reader's own Georgia may be the state.
  const found = name && (!named || named === 'GE') ? await findPlace(name, reader, false) : undefined;
  const country = found?.place.country ?? named ?? (await findCountryOrAdjective(name));
  if (!country) return;
  const { has, regionsOf } = await loadLists();
  if (!has(country)) return;
  if (!found || found.place.kind === 'country') return { country, label: countryName(country) };
  const { place } = found;
  const wanted = placeKey((place.kind === 'city' && !place.cities[0]!.near && place.region) || place.name);
  const [state, region] =
    Object.entries(regionsOf(country)).find(([, each]) => placeKey(each) === wanted) ?? [];
  return { country, state, label: [region, countryName(country)].filter(Boolean).join(', ') };
}

function toRow({ day, name, length, regions }: Holiday, locale: string) {
  const date = formatDay(day, locale, SHORT_DAY);
  return { date, name: length > 1 ? `${name} (${length} days)` : name, regions };
}

export default defineGoodie({
  triggers: { any: ['holidays', 'holiday'] },
  whole_words: true,
  async handle(request) {
    const [text, reader] = [subjectOf(request.query_raw), readerOf(request)];
    const [given] = YEAR.exec(text) ?? [];
    // `spain holidays` is as likely to be about a trip, and to a Briton so is `spain holidays 2030`.
    const isAsked =
      OFFICIAL.test(text) || (given && text.includes('holidays') && !['GB', 'IE'].includes(reader.country));
    if (!isAsked || text.length > 80) return;
    const today = dayIn(reader.zone);
    const thisYear = partsOf(today).year;
    const year = given ? readYear(given, reader) : thisYear;
    if (!year || Math.abs(year - thisYear) > YEARS_AWAY) return;
    const name = text
      .replace(OFFICIAL, '')
      .replace(/\bholidays\b/, '')
      .replace(YEAR, '')
      .trim()
      .replace(FILLER, '')
      .trim();
    const area = await findArea(name, reader);
    if (!area) return;

    const { holidaysOf } = await loadLists();
    const listed = (given ? [year] : [year, year + 1]).flatMap((each) =>
      holidaysOf(each, area.country, area.state),
    );
    const holidays = given ? listed : listed.filter(({ day }) => day >= today && day < today + 365);
    const general = holidays.filter(({ isRegional }) => !isRegional);
    const [next] = general;
    if (!next) return;
    const rowsOf = (list: Holiday[]) => list.map((holiday) => toRow(holiday, reader.locale));
    const heading = given
      ? { title: `Public holidays in ${year}`, subtitle: area.label }
      : {
          title: next.name,
          description: next.regions,
          subtitle: [formatDay(next.day, reader.locale), `The next public holiday in ${area.label}`],
        };
    const data = {
      ...heading,
      general: rowsOf(general),
      regional: rowsOf(holidays.filter(({ isRegional }) => isRegional)),
    };
    const meta = {
      sourceName: 'date-holidays (CC BY-SA)',
      sourceUrl: 'https://github.com/commenthol/date-holidays',
      sourceIcon: false,
    };
    return result('Holidays', data, { content: 'DDH.holidays.days' }, meta);
  },
});
