import type { Slot } from '../../../shared/sentences/slot';
import type { Place } from '../places/describe';
import { findPlace } from '../places/find';
import { table } from '../places/table';

/** A city, a region or a country: `lima`, `portland, maine`, `nyc`, `Mailand`, `北京`. */
export function place(): Slot<Place> {
  // Now, as the plugin loads, so that no query waits for it.
  table();
  return { read: (text, context) => findPlace(text, context) };
}
