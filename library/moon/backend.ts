import { defineGoodie } from 'spice-runtime/server';
import { getMoonIllumination } from 'suncalc';
import { DAY, dayIn, HOUR, offsetAt } from '../_shared/clock';
import { readDate, readMonth } from '../_shared/dates';
import { formatDay, SHORT_DAY } from '../_shared/days';
import { readOuting } from '../_shared/outing';
import { subjectOf } from '../_shared/query';
import { readerOf, type Reader } from '../_shared/reader';
import { result } from 'spice-runtime/kit';
import { litPath, nextQuarter, phaseName, QUARTERS } from './phases';

const PHASE =
  /^(?:current |today'?s |tonight'?s )?(?:(?:moon|lunar) phases?|phase of the moon|what phase is the moon(?: in)?|moon(?= to(?:night|day|morrow)$)|is (?:it|there) a full moon)(?: |$)(.*)/;
const NEXT = /^(when(?: is|'s) )?(?:the )?(next )?(full|new) moon(?: dates?)?(?: (?:in )?(.+))?$/;

const SOUTHERN = ['AU', 'NZ', 'ZA', 'AR', 'CL', 'UY', 'PY', 'BO', 'BR', 'PE'];

interface Sky extends Reader {
  isSouthern: boolean;
  label?: string;
}

const startOf = (day: number, zone: string): number => day * DAY - offsetAt(zone || 'UTC', day * DAY);

function show(instant: number, heading: { title: string; subtitle: string }, sky: Sky) {
  const { fraction, waxing } = getMoonIllumination(new Date(instant));
  const tomorrow = startOf(dayIn(sky.zone, instant) + 1, sky.zone);
  const facts = QUARTERS.map((label, quarter) => ({ label, instant: nextQuarter(quarter, tomorrow) }))
    .sort((a, b) => a.instant - b.instant)
    .map(({ label, instant }) => ({
      label,
      value: formatDay(dayIn(sky.zone, instant), sky.locale, SHORT_DAY),
    }));
  const subtitle = [heading.subtitle, sky.label ?? (sky.zone ? [] : 'UTC')].flat();
  const data = { ...heading, subtitle, facts, lit: litPath(fraction, waxing !== sky.isSouthern) };
  return result('Moon', data, { aside_content: 'DDH.moon.disc' });
}

function showPhase(day: number, sky: Sky) {
  const midnight = startOf(day, sky.zone);
  const instant = day === dayIn(sky.zone) ? Date.now() : midnight + 12 * HOUR;
  const percent = Math.round(100 * getMoonIllumination(new Date(instant)).fraction);
  return show(
    instant,
    { title: phaseName(midnight), subtitle: `${percent}% lit on ${formatDay(day, sky.locale)}` },
    sky,
  );
}

function showNext(text: string, sky: Sky) {
  const [, when, next, kind, month] = NEXT.exec(text) ?? [];
  // `new moon` alone is a film, as often as not.
  if (!kind || (kind === 'new' && !when && !next && !month)) return;
  if (month && !readMonth(month.split(' ')[0]!)) return;
  const from = month
    ? readDate(`1 ${month}`, sky, { look: 'ahead', from: dayIn(sky.zone) - 30 })?.day
    : dayIn(sky.zone);
  if (from === undefined) return;
  const instant = nextQuarter(kind === 'full' ? 2 : 0, startOf(from, sky.zone));
  const since = month && formatDay(from, sky.locale, { dateStyle: 'long' });
  const subtitle = since ? `The first ${kind} moon from ${since}` : `The next ${kind} moon`;
  return show(instant, { title: formatDay(dayIn(sky.zone, instant), sky.locale), subtitle }, sky);
}

export default defineGoodie({
  triggers: { any: ['moon', 'lunar'] },
  whole_words: true,
  async handle(request) {
    const [text, reader] = [subjectOf(request.query_raw), readerOf(request)];
    const sky = { ...reader, isSouthern: SOUTHERN.includes(reader.country) };
    const [, rest] = PHASE.exec(text) ?? [];
    if (rest === undefined) return showNext(text, sky);
    const date = readDate(rest.replace(/^for |^right /, '') || 'today', reader);
    if (date) return showPhase(date.day, sky);
    const outing = await readOuting(rest, reader, request.loc);
    if (!outing) return;
    const { zone, label, city } = outing;
    return showPhase(outing.date?.day ?? dayIn(zone), {
      ...reader,
      zone,
      label,
      isSouthern: city.latitude < 0,
    });
  },
});
