import { defineSpice } from 'spice-runtime/server';
import { packAsked } from '../_shared/call';
import { countryName } from '../_shared/countries';
import { findPlace, type Place } from '../_shared/places';
import { subjectOf } from '../_shared/query';
import { readerOf } from '../_shared/reader';
import type { Asked, Bounds } from './places';

// OpenStreetMap's servers are for light use, and ask that an operator can leave them without an update:
// https://operations.osmfoundation.org/policies/nominatim/ and https://operations.osmfoundation.org/policies/tiles/
const GEOCODER = process.env.SPICE_GEOCODER ?? 'https://nominatim.openstreetmap.org';

const MAP = '(?:(?:street|road|city|state) )?maps?';
const MAP_OF = new RegExp(`^(?:an? )?${MAP} (?:of|for) (?:(?:the )?(?:city|state) of )?(.+)$`);
const LOOSE = [
  new RegExp(`^(.+?) ${MAP}$`),
  new RegExp(`^${MAP} (.+)$`),
  /^where is (.+?)(?: located| on (?:the|a) map)?$/,
];

/** A map of a subject or of the past, which a street map does not show. */
const THEME = /\d|\b(?:with|by|in|during|showing|ancient|old|counties|states|cities|world|earth)\b/;

/** The box around a place's cities, less the outermost twentieth on each side. */
function boxAround({ cities }: Place): Bounds {
  const range = (values: number[]) => {
    const sorted = values.toSorted((a, b) => a - b);
    const trim = Math.floor(sorted.length / 20);
    const margin = 0.2 + (sorted.at(-1 - trim)! - sorted[trim]!) / 20;
    return [sorted[trim]! - margin, sorted.at(-1 - trim)! + margin].map((edge) => Number(edge.toFixed(2)));
  };
  const [south, north] = range(cities.map(({ latitude }) => latitude));
  const [west, east] = range(cities.map(({ longitude }) => longitude));
  return [
    [south!, west!],
    [north!, east!],
  ];
}

function searchFor({ kind, name, region, regionCode, country }: Place): string {
  if (kind === 'country') return name;
  return [name, regionCode && !name.includes(',') && region, countryName(country)].filter(Boolean).join(', ');
}

export default defineSpice({
  triggers: { any: ['map', 'maps'], start: 'where is' },
  whole_words: true,
  from: '([^/]+)',
  to: `${GEOCODER}/search?q=$1&format=jsonv2&limit=5&accept-language=en`,
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 30d',
  rate_limit: '1/s',
  needs_contact: true,
  accept: Array.isArray,
  image_hosts: 'tile.openstreetmap.org',
  height: [250, 355],
  async handle(request) {
    const text = subjectOf(request.query_raw);
    const [, named] = MAP_OF.exec(text) ?? [];
    const wanted = named ?? LOOSE.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
    if (!wanted || wanted.length > 60) return;
    const found = await findPlace(wanted, readerOf(request), Boolean(named));
    // Only `map of` is sure enough to spend a request on a name that our tables lack.
    if (!found && (!named || THEME.test(named) || /[^\p{L} ,.'-]|^[ ,.'-]/u.test(named))) return;
    const name = found ? searchFor(found.place) : wanted.replace(/^the /, '');
    const asked: Asked = { name, around: found && boxAround(found.place) };
    return [name, packAsked(asked)];
  },
});
