import { optional, place, readerOf, result, type Place, type Result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import {
  areaOf,
  bearingOf,
  factsOf,
  isIndependent,
  populationOf,
  quarterOf,
  subregionOf,
  type Style,
} from './facts';

const IN_MILES = ['US', 'GB', 'PR', 'GU', 'VI', 'AS', 'MP', 'LR', 'MM'];
/** From this size, a city often reaches beyond the county of its centre. */
const LARGE = 100_000;

const GEONAMES = { text: 'GeoNames', href: 'https://www.geonames.org/' };
const CLDR = { text: 'Unicode CLDR', href: 'https://cldr.unicode.org/' };
const WORLD_COUNTRIES = { text: 'world-countries', href: 'https://github.com/mledoze/countries' };

function whereabouts(found: Place, style: Style, asksRegion = false): Result {
  const region = found.parent();
  // Lima is not usefully in Lima Province, and such a region has seldom been translated.
  const isNamesake =
    found.kind === 'city' &&
    region?.kind === 'region' &&
    !found.regionCode &&
    region.in('en').name.includes(found.in('en').name);
  return {
    title: (isNamesake && !asksRegion ? region.parent() : region)?.label ?? subregionOf(found, style),
    subtitle: found.name,
    description: bearingOf(found, style) ?? quarterOf(found, style),
  };
}

/** Each gives no title where there is nothing sure to say. */
const TOPICS = {
  population: (found, style) => ({
    title: populationOf(found, style),
    subtitle: [
      style.t('labels.population'),
      found.label,
      style.t('counted', { year: String(found.populationYear) }),
    ],
  }),
  area: (found, style) => ({
    title: areaOf(found, style),
    subtitle: [
      style.t('labels.area'),
      found.label,
      areaOf(found, { ...style, inMiles: !style.inMiles }) ?? '',
    ],
  }),
  capital: (found, { t }) => ({ title: found.capital?.name, subtitle: [t('labels.capital'), found.label] }),
  county: (found, { t }) => ({
    title: isIndependent(found) ? t('noCounty') : found.county,
    subtitle: found.label,
    description: !isIndependent(found) && found.population! >= LARGE ? t('centre') : undefined,
  }),
  where: whereabouts,
  region: (found, style) => (found.kind === 'city' && found.region ? whereabouts(found, style, true) : {}),
  country: (found, style) => (found.kind === 'country' ? {} : whereabouts(found, style)),
} satisfies Record<string, (found: Place, style: Style) => Result>;

type Topic = keyof typeof TOPICS;

/** `capital of new york` is about the state. A country's is for the `countries` answer, which leaves us Georgia. */
function regionNamed(named: Place): Place | undefined {
  if (named.kind === 'region' && named.country === 'US') return named;
  const all = [named, ...named.others];
  return all.some(({ kind }) => kind === 'country') ? undefined : all.find(({ kind }) => kind === 'region');
}

function creditFor({ kind }: Place, topic: Topic) {
  if (kind !== 'country') return GEONAMES;
  return topic === 'population' ? CLDR : WORLD_COUNTRIES;
}

export default defineGoodie({
  slots: { topic: Object.keys(TOPICS) as Topic[], place: place(), unit: optional(['miles', 'kilometres']) },
  handle(request) {
    const { slots, t } = request;
    const { topic, unit } = slots;
    const found = (topic === 'capital' ? regionNamed(slots.place) : slots.place)?.in(t.locale);
    // Of two towns of one name in one region, nothing says which is meant.
    if (!found || found.others.some(({ label }) => label === found.label)) return;
    // In Chinese, a Chinese city is its whole prefecture, and the table often counts only the town.
    if (found.kind === 'city' && found.country === slots.notTownsOf) return;
    const style = { t, inMiles: unit ? unit === 'miles' : IN_MILES.includes(readerOf(request).country) };
    const heading: Result = TOPICS[topic](found, style);
    if (!heading.title) return;

    const others = found.others.map(({ label }) => label).join('; ');
    const description = [heading.description, others && t('others', { places: others })]
      .filter(Boolean)
      .join(' ');
    const facts = factsOf(found, topic, style);
    const data = {
      ...heading,
      description: description || undefined,
      facts: facts.length ? facts : undefined,
    };
    return result(t('name'), data, { moreText: creditFor(found, topic) });
  },
});
