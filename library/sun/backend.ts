import {
  date,
  dateFrom,
  DAY,
  dayIn,
  formatClock,
  formatDay,
  HOUR,
  MINUTE,
  offsetAt,
  optional,
  ownPlace,
  place,
  result,
  wallTime,
  type DateValue,
  type Place,
  type Result,
  type Translate,
} from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { getTimes } from 'suncalc';

const MOMENTS = ['dawn', 'sunrise', 'solarNoon', 'sunset', 'dusk'] as const;
const ASKED = ['dawn', 'sunrise', 'solarNoon', 'sunset', 'dusk', 'both', 'daylight'] as const;

type Moment = (typeof MOMENTS)[number];

function describe(
  where: Place,
  said: DateValue | undefined,
  asked: (typeof ASKED)[number],
  t: Translate,
): Result {
  const { latitude, longitude, zone, label } = where.cities[0] ?? where;
  const given = said && dateFrom(said, dayIn(zone));
  const day = given?.day ?? dayIn(zone);
  const noon = day * DAY + 12 * HOUR;
  const times = getTimes(new Date(noon - offsetAt(zone, noon)), latitude, longitude);
  const clockAt = (moment: Moment) => {
    const instant = times[moment];
    return instant && formatClock(wallTime(zone, Math.round(+instant / MINUTE) * MINUTE), t.locale);
  };
  const length = times.sunrise && times.sunset && Math.round((+times.sunset - +times.sunrise) / MINUTE);
  const values = {
    ...Object.fromEntries(MOMENTS.map((moment) => [moment, clockAt(moment)])),
    daylight: length && t('length', { hours: Math.floor(length / 60), minutes: length % 60 }),
  } as Record<string, string | undefined>;

  const leading: string[] = asked === 'both' ? ['sunrise', 'sunset'] : [asked];
  const polar = times.alwaysDown ? 'alwaysDown' : times.alwaysUp ? 'alwaysUp' : 'neverDark';
  const notes = [
    given?.other !== undefined && t('otherDay', { day: formatDay(given.other, t.locale) }),
    where.others.length && t('others', { places: where.others.map((other) => other.label).join('; ') }),
  ];
  return {
    title: leading.every((name) => values[name]) ? leading.map((name) => values[name]).join(' – ') : t(polar),
    subtitle: [t('heading', { moment: t(`moment.${asked}`), place: label }), formatDay(day, t.locale)],
    description: notes.filter(Boolean).join(' ') || undefined,
    facts: Object.entries(values).flatMap(([name, value]) =>
      value && !leading.includes(name) ? { label: t(`moment.${name}`), value } : [],
    ),
  };
}

export default defineGoodie({
  slots: {
    moment: ASKED,
    place: optional(place()),
    day: optional(date({ look: 'ahead' })),
    pastDay: optional(date({ look: 'back' })),
  },
  handle(request) {
    const { slots, t } = request;
    // `sunrise florida` is a town.
    if (slots.bare && slots.place?.kind === 'region') return;
    const where = slots.place?.in(t.locale) ?? ownPlace(request, t.locale);
    return where && result(t('name'), describe(where, slots.day ?? slots.pastDay, slots.moment, t));
  },
});
