import type { Location } from 'spice-runtime/server';
import { takeDate, type ReadDate } from './dates';
import { labelOf, otherPlacesNote } from './place-labels';
import { findPlace, ownPlace, type City, type Place } from './places';
import type { Reader } from './reader';
import { currentZone } from './zones';

export interface Outing {
  kind: Place['kind'];
  /** For a region or a country, its main city. */
  city: City;
  zone: string;
  label: string;
  date?: ReadDate;
  note?: string;
}

const HERE = /^(?:|here|near me|local|my location|my area|outside)$/;

/**
 * Reads where and when, in either order: `in paris tomorrow`, `on friday at lima`. With no place it is the reader's
 * own, if the host knows it. `today` and `tomorrow` are those of the place.
 */
export async function readOuting(text: string, reader: Reader, loc: Location): Promise<Outing | undefined> {
  const [rest] = takeDate(text, reader);
  const name = rest.replace(/^(?:(?:in|at|for|of|near|around) )+(?!me$)/, '');
  const found = HERE.test(name) ? await ownPlace(loc, reader) : await findPlace(name, reader, name !== rest);
  if (!found) return undefined;
  const city = found.place.cities[0]!;
  const zone = currentZone(city.zone);
  const [, date] = takeDate(text, { ...reader, zone }, { look: 'ahead' });
  const note = [date?.note, otherPlacesNote(found)].filter(Boolean).join(' ') || undefined;
  return { kind: found.place.kind, city, zone, label: labelOf(city), date, note };
}
