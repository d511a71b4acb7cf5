import { readerOf } from '../reader';
import { describe, type Place } from './describe';
import { findPlace } from './find';
import { greatCircle, type Point } from './great-circle';
import { table, type Town } from './table';

const KM_PER_DEGREE = 111.2;

/** In kilometres. Most points are settled by the first search, which reads few rows. */
const REACHES = [25, 150];

/** A city counts as ten times nearer than a village with a ten-thousandth of its people. */
const pullOf = ({ population }: Town): number => population ** 0.25;

/** The town that a point is in, or else the nearest within 150 km. */
export function nearestPlace(point: Point, language = 'en'): Place | undefined {
  if (!(Math.abs(point.latitude) <= 90 && Math.abs(point.longitude) <= 180)) return undefined;
  for (const reach of REACHES) {
    let best: { town: Town; remoteness: number } | undefined;
    for (const town of table().townsBetween(
      point.latitude - reach / KM_PER_DEGREE,
      point.latitude + reach / KM_PER_DEGREE,
    )) {
      const away = greatCircle(point, town).kilometres;
      const remoteness = away / pullOf(town);
      const isTown = town.population && town.rank !== 'district';
      if (isTown && away <= reach && (!best || remoteness < best.remoteness)) best = { town, remoteness };
    }
    if (best) return describe(best.town, language);
  }
}

type Asker = Parameters<typeof readerOf>[0] & {
  loc: { city: string; region_name: string; latitude: number | string; longitude: number | string };
};

/** The town that the host says the reader is in, from what a `handle` gets. */
export function ownPlace(request: Asker, language = 'en'): Place | undefined {
  const { city, region_name, latitude, longitude } = request.loc;
  // With no city, a host's point is the middle of the country.
  if (!city) return undefined;
  const reader = readerOf(request);
  const named = [`${city}, ${region_name}`, city]
    .map((name) => findPlace(name, { language: 'en', reader })?.value)
    .find((place) => place?.country === reader.country);
  const point =
    latitude === '' || longitude === ''
      ? undefined
      : { latitude: Number(latitude), longitude: Number(longitude) };
  if (point && !(named && greatCircle(point, named).kilometres < REACHES[0]!))
    return nearestPlace(point, language);
  return named && { ...named.in(language), others: [] };
}
