// The back end draws the card with this, and the script draws it again as the minutes pass.
import {
  DAY,
  formatClock,
  formatDay,
  formatOffset,
  HOUR,
  MINUTE,
  offsetAt,
  zoneName,
  type Fact,
  type Result,
  type Translate,
} from 'spice-runtime/kit';

export interface Clock {
  /** `''` if the clock is to stay at `offset`. */
  zone: string;
  /** When the answer was made. */
  offset: number;
  city?: string;
}

export interface Dial {
  /** The main one first. */
  clocks: Clock[];
  /** The reader's. */
  own?: Clock;
  /** The place, if one was named. */
  label?: string;
  /** The zone was asked for, not the time. */
  isZone: boolean;
  note?: string;
}

const offsetOf = ({ zone, offset }: Clock, now: number): number => (zone ? offsetAt(zone, now) : offset);

/** The first of the clocks for each time that they show now. */
function distinct(clocks: Clock[], now: number): Clock[] {
  const timed = clocks.map((clock) => ({ ...clock, offset: offsetOf(clock, now) }));
  return timed.filter((clock) => clock === timed.find(({ offset }) => offset === clock.offset));
}

function differenceFrom(own: Clock | undefined, offset: number, now: number, t: Translate): Fact[] {
  const lead = own ? offset - offsetOf(own, now) : 0;
  const length = t('length', {
    hours: Math.floor(Math.abs(lead) / HOUR),
    minutes: (Math.abs(lead) % HOUR) / MINUTE,
  });
  return lead ? [{ label: t('fromYours'), value: t(lead > 0 ? 'ahead' : 'behind', { length }) }] : [];
}

export function cardOf({ clocks, own, label, isZone, note }: Dial, now: number, t: Translate): Result {
  const kept = distinct(clocks, now);
  const main = kept[0]!;
  const count = kept.length;
  const timeOn = ({ offset }: Clock) => formatClock(now + offset, t.locale);
  const withOffset = (name: string | undefined, { offset }: Clock) =>
    name ? t('withOffset', { name, offset: formatOffset(offset) }) : formatOffset(offset);
  const nameOf = (clock: Clock) => withOffset(zoneName(clock.zone, now, t.locale), clock);

  if (isZone && count > 1) {
    const facts = kept.map((clock) => ({ label: clock.city!, value: nameOf(clock) }));
    return {
      title: t('zones', { count }),
      subtitle: t('inUse', { place: label! }),
      description: note,
      facts,
    };
  }
  const difference = differenceFrom(own, main.offset, now, t);
  if (isZone) {
    const facts = [{ label: t('timeNow'), value: timeOn(main) }, ...difference];
    return { title: nameOf(main), subtitle: label, description: note, facts };
  }

  const title = timeOn(main);
  const day = formatDay(Math.floor((now + main.offset) / DAY), t.locale);
  if (count === 1) {
    const where = label ?? zoneName(main.zone, now, t.locale) ?? formatOffset(main.offset);
    return {
      title,
      subtitle: [where, day],
      description: note,
      facts: [{ label: t('zone'), value: nameOf(main) }, ...difference],
    };
  }
  return {
    title,
    subtitle: [t('cityIn', { city: main.city!, place: label! }), day],
    description: [t('several', { count }), note].join(' ').trim(),
    facts: kept
      .toSorted((a, b) => a.offset - b.offset)
      .map((clock) => ({ label: withOffset(clock.city, clock), value: timeOn(clock) })),
  };
}
