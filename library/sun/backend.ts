import { defineGoodie } from 'spice-runtime/server';
import { getTimes } from 'suncalc';
import { DAY, dayIn, formatClock, formatHours, HOUR, MINUTE, offsetAt, wallTime } from '../_shared/clock';
import { formatDay } from '../_shared/days';
import { readOuting, type Outing } from '../_shared/outing';
import { subjectOf } from '../_shared/query';
import { readerOf } from '../_shared/reader';
import { result, type Result } from 'spice-runtime/kit';

const LABELS = {
  dawn: 'First light',
  sunrise: 'Sunrise',
  solarNoon: 'Solar noon',
  sunset: 'Sunset',
  dusk: 'Last light',
};
type Moment = keyof typeof LABELS;

const ASKING = /^(?:when|what time)(?: is|'s| does| will| was| did)?(?: the)? |^times? of /;
const BOTH = /\b(?:sunrise(?: and | ?[&/] ?| )sunset|sunset(?: and | ?[&/] ?| )sunrise)(?: times?)?\b/;
const NAMES: [RegExp, Moment[]][] = [
  [BOTH, ['sunrise', 'sunset']],
  [/\b(?:sun ?rise|sun come up)(?: times?)?\b/, ['sunrise']],
  [/\b(?:sun ?set|sundown|sun go down)(?: times?)?\b/, ['sunset']],
  [/^dawn(?= (?:in|at) )|\bfirst light\b/, ['dawn']],
  [/^dusk(?= (?:in|at) )|\bit get dark\b/, ['dusk']],
];

function describe({ city, zone, label, date, note }: Outing, asked: Moment[], locale: string): Result {
  const day = date?.day ?? dayIn(zone);
  const noon = day * DAY + 12 * HOUR;
  const times = getTimes(new Date(noon - offsetAt(zone, noon)), city.latitude, city.longitude);
  const clockAt = (moment: Moment) => {
    const instant = times[moment];
    return instant && formatClock(wallTime(zone, Math.round(+instant / MINUTE) * MINUTE), locale);
  };
  const names = asked.map((moment, at) => (at ? LABELS[moment].toLowerCase() : LABELS[moment])).join(' and ');
  const subtitle = [`${names} in ${label}`, formatDay(day, locale)];
  const facts = (Object.keys(LABELS) as Moment[])
    .filter((moment) => times[moment] && !asked.includes(moment))
    .map((moment) => ({ label: LABELS[moment], value: clockAt(moment)! }));
  if (times.sunrise && times.sunset)
    facts.push({ label: 'Daylight', value: formatHours(+times.sunset - +times.sunrise) });

  const polar = times.alwaysDown
    ? 'The sun stays down all day'
    : times.alwaysUp
      ? 'The sun stays up all day'
      : 'It stays light all night';
  const title = asked.every(clockAt) ? asked.map(clockAt).join(' – ') : polar;
  return { title, subtitle, description: note, facts };
}

export default defineGoodie({
  triggers: { any: ['sunrise', 'sunset', 'sundown', 'sun', 'dawn', 'dusk', 'first light', 'get dark'] },
  whole_words: true,
  async handle(request) {
    const subject = subjectOf(request.query_raw);
    const text = subject.replace(ASKING, '');
    const [pattern, asked] = NAMES.find(([pattern]) => pattern.test(text)) ?? [];
    if (!pattern || !asked || text.length > 90) return;
    const reader = readerOf(request);
    const rest = text.replace(pattern, '').replace(/'s\b/, '').replace(/ +/g, ' ').trim();
    const outing = await readOuting(rest, reader, request.loc);
    if (!outing || outing.city.isZoneGuessed) return;
    // `sunrise florida` is a town.
    const isBare =
      subject === text && !/\b(times?|in|at|for)\b/.test(text) && !outing.date && asked.length === 1;
    if (isBare && outing.kind === 'region') return;
    return result('Sun', describe(outing, asked, reader.locale));
  },
});
