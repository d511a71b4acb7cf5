import { optional, place, properName, type Place, type Slot, type Translate } from 'spice-runtime/kit';
import { defineSpice } from 'spice-runtime/server';
import { cardOf, type Spot } from './card';
import type { Asked } from './map';
import words from './words.json';

// OpenStreetMap's servers are for light use, and ask that an operator can leave them without an update:
// https://operations.osmfoundation.org/policies/nominatim/ and https://operations.osmfoundation.org/policies/tiles/
const GEOCODER = process.env.SPICE_GEOCODER ?? 'https://nominatim.openstreetmap.org';

/**
 * By language. One of `themes` marks a map of a subject or of the past, which a street map does not show. One
 * of `features` makes a name of ordinary words: `crater lake`.
 */
const WORDS: Record<string, { articles: string[]; themes: string[]; features?: string[] }> = words;

const sureName = properName({ strict: true });

/** A name that is worth a request. */
const unknownName: Slot<string> = {
  free: true,
  read(text, context) {
    const { language } = context;
    const own = WORDS[language];
    if (!own || !/^\p{L}[\p{L} ,.'’-]{1,59}$/u.test(text)) return undefined;
    const all = text.toLowerCase().split(/ +/);
    const name = all.slice(own.articles.includes(all[0]!) ? 1 : 0);
    if (!name.length || name.some((word) => own.themes.includes(word))) return undefined;
    // Only English has a dictionary, to tell `black footed ferrets` from a name.
    const typed = text.split(/ +/).slice(-name.length).join(' ');
    const isFeature = name.some((word) => own.features?.includes(word));
    return language !== 'en' || isFeature || sureName.read(typed, context)
      ? { value: name.join(' ') }
      : undefined;
  },
};

/** A town of 10,000 people is shown at 13, and each tenfold is one step further out. */
const zoomFor = (population = 0): number => Math.min(13, Math.round(17 - Math.log10(population)));

/** A label starts with its place's name, or in Chinese ends with it. */
function withoutName(label: string, name: string): string {
  if (label.startsWith(`${name}, `)) return label.slice(name.length + 2);
  return label.endsWith(name) ? label.slice(0, -name.length) : label;
}

function spotOf(found: Place, t: Translate): Spot {
  const { name, label, latitude: lat, longitude: lon, bounds, population, cities, others } = found;
  const lines = [
    label !== name && withoutName(label, name),
    cities[0] && cities[0].name !== name && t('pin', { city: cities[0].name }),
    others.length && t('others', { places: others.map((other) => other.label).join('; ') }),
  ].filter((line) => typeof line === 'string');
  const displayLatLon = bounds ? undefined : `${lat.toFixed(3)}, ${lon.toFixed(3)}`;
  return { name, lines, lat, lon, bounds, displayLatLon, zoomLevel: zoomFor(population) };
}

export default defineSpice({
  slots: { place: optional(place()), name: optional(unknownName) },
  from: '([^/]+)',
  to: `${GEOCODER}/search?q=$1&format=jsonv2&limit=5&accept-language=en`,
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 30d',
  rate_limit: '1/s',
  needs_contact: true,
  accept: Array.isArray,
  image_hosts: 'tile.openstreetmap.org',
  height: [250, 355],
  handle({ slots, t }) {
    const known = slots.place?.in(t.locale);
    if (known) return { answer: known.label, structured_answer: cardOf(t('name'), spotOf(known, t)) };
    const name = slots.name!;
    return [name, { asked: { name, tab: t('name') } satisfies Asked }];
  },
});
