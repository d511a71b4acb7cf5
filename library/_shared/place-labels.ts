import { isCapital, type Place } from './cities';
import { countryName, placeKey } from './countries';
import type { FoundPlace } from './places';

/** The region, where it tells a city from its namesakes. */
function whereabouts(place: Place): string | undefined {
  const { name, region, regionCode, country, population, cities } = place;
  const { near } = cities[0]!;
  if (near !== undefined) return near && `near ${near}`;
  const isFamous = isCapital(place) || (population > 1e6 && !regionCode);
  // The package's regions of the United Kingdom are boroughs.
  if (!region || isFamous || country === 'GB') return undefined;
  return placeKey(region).includes(placeKey(name)) ? undefined : region;
}

/** `Portland, Maine, United States` */
export function labelOf(place: Place): string {
  const { name, country, kind } = place;
  if (kind === 'country') return name;
  return [...new Set([name, kind === 'city' && whereabouts(place), countryName(country)])]
    .filter(Boolean)
    .join(', ');
}

/** Says that the name was ambiguous. */
export function otherPlacesNote({ place, others }: FoundPlace): string | undefined {
  const labels = new Set(
    others.map((other) => (other.kind === 'country' ? `the country ${other.name}` : labelOf(other))),
  );
  labels.delete(labelOf(place));
  return labels.size ? `Not the one you meant? There is also ${[...labels].join('; and ')}.` : undefined;
}
