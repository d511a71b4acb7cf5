import {
  date,
  dateFrom,
  DAY,
  dayIn,
  formatClock,
  formatDay,
  HOUR,
  instantsAt,
  MINUTE,
  offsetAt,
  optional,
  readerOf,
  result,
  time,
  zone,
  zoneName,
  type DateValue,
  type TimeValue,
  type Translate,
  type Zone,
} from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { cardOf, type Meeting } from './card';
import { isKept, sideOf, zoneFor, type Pair } from './sides';
import { fourFigures, zonedTime } from './zoned-time';

interface Question {
  pair: Pair<Zone>;
  ownZone: string;
  /** With none, the difference is asked for. */
  time?: TimeValue;
  day?: DateValue;
}

/** Where the clocks skip midnight, the day starts as they do so. */
const startOf = (day: number, zone: string): number =>
  instantsAt(zone, day * DAY)[0] ?? day * DAY - offsetAt(zone, (day - 1) * DAY);

const eachOf = <From, To>(pair: Pair<From>, map: (one: From, other: From, at: number) => To): Pair<To> => [
  map(pair[0], pair[1], 0),
  map(pair[1], pair[0], 1),
];

/** What the result would be if abbreviations that are out of season were read the other way. */
function otherReading(
  { pair, ownZone }: Question,
  zones: Pair<string>,
  instant: number,
  locale: string,
): Meeting['otherwise'] {
  const shifts = eachOf(pair, (one, other, at) => {
    if (isKept(one, other, ownZone)) return 0;
    const { zone, exact } = one;
    const notTaken = zones[at] === zone ? (exact?.zone ?? zone) : zone;
    return offsetAt(notTaken, instant) - offsetAt(zones[at]!, instant);
  });
  const shift = shifts[1] - shifts[0];
  if (!shift) return undefined;
  const doubted = pair.filter((_, at) => shifts[at]);
  return {
    text: doubted.some(({ exact }) => zones.includes(exact!.zone)) ? 'asTyped' : 'asKept',
    typed: doubted.map(({ exact }) => exact!.name).join(' / '),
    kept: doubted.flatMap(({ zone }) => zoneName(zone, instant, locale) ?? []).join(' / '),
    shift,
  };
}

function namesakesOf(pair: Pair<Zone>, instant: number, t: Translate): string[] {
  const labels = pair.flatMap(({ zone, place }) =>
    (place?.in(t.locale).others ?? [])
      .filter((other) => offsetAt(other.zone, instant) !== offsetAt(zone, instant))
      .map(({ label }) => label),
  );
  return labels.length ? [t('others', { places: labels.join('; ') })] : [];
}

function answer({ pair, ownZone, time, day: said }: Question, t: Translate) {
  const zones = eachOf(pair, (one, other) => zoneFor(one, other, ownZone));
  const [zone] = zones;
  const given = said && dateFrom(said, dayIn(zone));
  const sinceMidnight = time ? time.hour * HOUR + time.minute * MINUTE : 12 * HOUR;
  const day = given?.day ?? dayIn(zone);
  const [instant, repeat] = time || given ? instantsAt(zone, day * DAY + sinceMidnight) : [Date.now()];
  const clock = { time: formatClock(sinceMidnight, t.locale), day: formatDay(day, t.locale) };
  if (instant === undefined)
    return result(t('name'), { title: t('noSuchTime'), subtitle: t('skipped', clock) });

  const [start, end] = [startOf(day, zone), startOf(day + 1, zone)];
  const meeting: Meeting = {
    sides: eachOf(pair, (one, _, at) => sideOf(one, zones[at]!, [start, end], t)),
    start,
    end,
    instant,
    isDifference: !time,
    otherwise: otherReading({ pair, ownZone }, zones, instant, t.locale),
    notes: [
      ...(repeat === undefined ? [] : [t('repeated', clock)]),
      ...(given?.other === undefined ? [] : [t('otherDay', { day: formatDay(given.other, t.locale) })]),
      ...namesakesOf(pair, instant, t),
    ],
  };
  return result(t('name'), cardOf(meeting, t), { content: 'DDH.time_zones.hours' });
}

const zones = optional(zone());

export default defineGoodie({
  slots: {
    time: optional(time()),
    figures: optional(fourFigures),
    zoned: optional(zonedTime),
    from: zones,
    to: zones,
    day: optional(date()),
    pastDay: optional(date({ look: 'back' })),
  },
  handle(request) {
    const { figures, zoned, pastDay, loose } = request.slots;
    const { time = figures, from, to, day = pastDay } = { ...request.slots, ...zoned };
    const places = [from, to].filter((side) => side?.place).length;
    // `london to paris` is a journey, and so is `texas to ct`.
    if (loose && places && !(from?.exact ?? to?.exact)) return;
    // `1500 sydney to perth` is no time, and `3:10 to yuma` and `midnight in paris` are films.
    if (figures && from?.place) return;
    if (time && places && !(from && to) && (time.eitherHalf || !/\d/.test(request.query_raw))) return;

    const ownZone = readerOf(request).zone;
    if (!ownZone && !(from && to)) return;
    const own = { zone: ownZone, isOwn: true };
    const pair: Pair<Zone> = [from ?? own, to ?? own];
    if (pair.every(({ isOwn }) => isOwn)) return;
    return answer({ pair, ownZone, time, day }, request.t);
  },
});
