import { isNumber } from '../text/numbers';
import { isObject } from '../values';
import type { Fields } from './options';

const DAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

export function positionOf({ latLng, lat, lon }: Fields): [lat: number, lon: number] | undefined {
  const [north, east] = Array.isArray(latLng) ? latLng : [lat, lon];
  return isNumber(north) && isNumber(east) ? [Number(north), Number(east)] : undefined;
}

/** Adds the fields that the place templates read. `index` is the item's place in the current order. */
export function derivePlace(item: Fields, index: number): void {
  const { hours } = item;
  const position = positionOf(item);
  item.num = index + 1;
  item.neighborhoodOrCity ??= item.neighborhood || item.city;
  item.directions ??= position && `https://www.openstreetmap.org/directions?to=${position}`;
  if (!isObject(hours)) return;
  const today = DAYS[new Date().getDay()]!;
  item.hoursToday = hours[today];
  item.week = [...DAYS.slice(1), 'Sun'].map((day) => ({ day, hours: hours[day], isToday: day === today }));
}
