import {
  date,
  dateFrom,
  DAY,
  dayIn,
  formatDay,
  HOUR,
  offsetAt,
  optional,
  place,
  readerOf,
  result,
  type Translate,
} from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { getMoonIllumination } from 'suncalc';
import { litPath, nextQuarter, phaseOn, previousQuarter, QUARTERS } from './phases';

const SOUTHERN = ['AU', 'NZ', 'ZA', 'AR', 'CL', 'UY', 'PY', 'BO', 'BR', 'PE'];

interface Sky {
  t: Translate;
  zone: string;
  isSouthern: boolean;
  label?: string;
}

interface Heading {
  title: string;
  subtitle: string;
  description?: string;
}

const startOf = (day: number, zone: string): number => day * DAY - offsetAt(zone, day * DAY);

function show(instant: number, heading: Heading, { t, zone, isSouthern, label }: Sky) {
  const { fraction, waxing } = getMoonIllumination(new Date(instant));
  const tomorrow = startOf(dayIn(zone, instant) + 1, zone);
  const facts = QUARTERS.map((key, quarter) => ({ key, instant: nextQuarter(quarter, tomorrow) }))
    .sort((a, b) => a.instant - b.instant)
    .map(({ key, instant }) => ({
      label: t(key),
      value: formatDay(dayIn(zone, instant), t.locale, { weekday: 'short', month: 'short', day: 'numeric' }),
    }));
  const subtitle = [heading.subtitle, label ?? (zone ? [] : 'UTC')].flat();
  const data = { ...heading, subtitle, facts, lit: litPath(fraction, waxing !== isSouthern) };
  return result(t('name'), data, { aside_content: 'DDH.moon.disc' });
}

function showPhase({ day, other }: { day: number; other?: number }, sky: Sky) {
  const { t, zone } = sky;
  const midnight = startOf(day, zone);
  const instant = day === dayIn(zone) ? Date.now() : midnight + 12 * HOUR;
  const { fraction } = getMoonIllumination(new Date(instant));
  const subtitle = t('lit', { fraction, date: formatDay(day, t.locale) });
  const description = other === undefined ? undefined : t('orElse', { date: formatDay(other, t.locale) });
  return show(instant, { title: t(phaseOn(midnight)), subtitle, description }, sky);
}

function showQuarter(kind: string, from: number | undefined, isPast: boolean, sky: Sky) {
  const { t, zone } = sky;
  const find = isPast && from === undefined ? previousQuarter : nextQuarter;
  const instant = find(QUARTERS.indexOf(kind), startOf(from ?? dayIn(zone), zone));
  const subtitle =
    from === undefined
      ? t(isPast ? 'last' : 'next', { kind })
      : t('firstFrom', { kind, date: formatDay(from, t.locale, { dateStyle: 'long' }) });
  return show(instant, { title: formatDay(dayIn(zone, instant), t.locale), subtitle }, sky);
}

export default defineGoodie({
  slots: {
    kind: optional(['full', 'new']),
    day: optional(date()),
    month: optional(date({ unit: 'month' })),
    place: optional(place()),
  },
  handle(request) {
    const { slots, t } = request;
    const reader = readerOf(request);
    const zone = slots.place?.zone ?? reader.zone;
    const isSouthern = slots.place ? slots.place.latitude < 0 : SOUTHERN.includes(reader.country);
    const sky = { t, zone, isSouthern, label: slots.place?.label };
    const said = slots.day ?? slots.month;
    const when = said && dateFrom(said, dayIn(zone), slots.isPast ? 'back' : undefined);
    return slots.kind
      ? showQuarter(slots.kind, when?.day, Boolean(slots.isPast), sky)
      : showPhase(when ?? { day: dayIn(zone) }, sky);
  },
});
