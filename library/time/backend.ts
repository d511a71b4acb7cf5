import {
  formatOffset,
  offsetAt,
  optional,
  readerOf,
  result,
  zone,
  type Slot,
  type Translate,
  type Zone,
} from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { cardOf, type Clock, type Dial } from './card';

type Shown = Pick<Dial, 'clocks' | 'label' | 'note'>;

const clockIn = (zone: string, now: number, city?: string): Clock => ({
  zone,
  offset: offsetAt(zone, now),
  city,
});

function shownFor(
  { zone, exact, place: found, isOwn }: Zone,
  ownZone: string,
  now: number,
  t: Translate,
): Shown {
  if (found) {
    const { label, cities, others } = found.in(t.locale);
    const differing = others.filter((other) => offsetAt(other.zone, now) !== offsetAt(zone, now));
    return {
      label,
      clocks: cities.length ? cities.map((city) => clockIn(city.zone, now, city.name)) : [clockIn(zone, now)],
      note: differing.length
        ? t('others', { places: differing.map((other) => other.label).join('; ') })
        : undefined,
    };
  }
  if (exact?.keptIn.includes(ownZone)) return { clocks: [clockIn(ownZone, now)] };
  const typed = exact && offsetAt(exact.zone, now);
  const clock = clockIn(zone, now);
  const isOutOfSeason = exact && typed !== clock.offset;
  return {
    label: isOwn ? t('yours') : undefined,
    clocks: [clock],
    note: isOutOfSeason ? t('outOfSeason', { typed: exact.name, offset: formatOffset(typed!) }) : undefined,
  };
}

const zones = zone();

/** Each sentence here has a word such as `time`, beside which `pacific` is a zone. A town is still in doubt. */
const zoneOrPlace: Slot<Zone> = {
  read(text, context) {
    const reading = zones.read(text, context);
    return reading && (reading.value.place || reading.value.exact ? reading : { value: reading.value });
  },
};

export default defineGoodie({
  slots: { zone: optional(zoneOrPlace), guess: optional(zones) },
  handle(request) {
    const { slots, t } = request;
    const ownZone = readerOf(request).zone;
    const asked = slots.zone ?? (ownZone ? { zone: ownZone, isOwn: true } : undefined);
    // `is austin in texas` asks nothing of the time.
    if (!asked || slots.guess?.place) return;
    const now = Date.now();
    const own = ownZone ? clockIn(ownZone, now) : undefined;
    const dial: Dial = { ...shownFor(asked, ownZone, now, t), own, isZone: slots.asks === 'zone' };
    return result(t('name'), { ...cardOf(dial, now, t), dial, now });
  },
});
