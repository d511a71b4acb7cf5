import { defineGoodie } from 'spice-runtime/server';
import { formatHours, formatOffset, offsetAt, zoneName } from '../_shared/clock';
import { distinctClocks, findZone, type FoundZone } from '../_shared/named-zones';
import { subjectOf } from '../_shared/query';
import { readerOf, type Reader } from '../_shared/reader';
import { result, type Fact } from 'spice-runtime/kit';
import { faceOf } from './face';

const FILLER = /\b(?:right now|now|current(?:ly)?|local|exact|today|at the moment)\b/g;

/** Each captures the place. `isPlace` is for wordings that leave no doubt that it is one. */
const WORDINGS = [
  {
    pattern: /^(?:what )?time ?zones? (?:is |are |does )?(?:in |of |for )?(?:it in )?(.+?)(?: in| on| use)?$/,
    isZone: true,
    isPlace: true,
  },
  { pattern: /^(.+?)(?:'s)? time ?zones?$/, isZone: true, isPlace: false },
  {
    pattern:
      /^(?:what )?(?:time|clock|date and time|time and date)(?: is it| it is| is)? (?:in|at|for) (.+)$/,
    isPlace: true,
  },
  { pattern: /^(?:what )?(?:date|day)(?: is it)? in (.+)$/, isPlace: true },
  { pattern: /^(?:what )?time(?: is it)?,? (.+)$/, isPlace: false },
  { pattern: /^(.+?)(?:'s)?,? time$/, isPlace: false },
];

const OWN_TIME = /^(?:what time(?: is it| it is| is)?|my time|date and time|time and date|clock)$/;
const OWN_ZONE = /^(?:my time ?zone|(?:what|which) time ?zone am i in)$/;

async function readQuery(subject: string, reader: Reader) {
  const text = subject
    .replace(FILLER, '')
    .replace(/ +/g, ' ')
    .trim()
    .replace(/^which /, 'what ');
  const isHedged = text !== subject;
  const isOwn = OWN_TIME.test(text) || (text === 'time' && isHedged);
  if (isOwn || OWN_ZONE.test(subject)) return { found: await findZone('my', reader, true), isZone: !isOwn };
  if (/^(utc|gmt)$/.test(text)) return { found: await findZone(text, reader, true) };
  for (const { pattern, isZone, isPlace } of WORDINGS) {
    const [, name] = pattern.exec(text) ?? [];
    const found = name && name !== 'my' && (await findZone(name, reader, isPlace));
    if (found) return { found, isZone };
  }
  return {};
}

function differenceFrom({ zone }: Reader, offset: number, now: number): Fact[] {
  const lead = zone ? offset - offsetAt(zone, now) : 0;
  const value = `${formatHours(lead)} ${lead > 0 ? 'ahead' : 'behind'}`;
  return lead ? [{ label: 'From your time', value }] : [];
}

function nameWithOffset(zone: string, offset: number, now: number): string {
  const name = zoneName(zone, now);
  return name ? `${name} (${formatOffset(offset)})` : formatOffset(offset);
}

function describe({ label, clocks, note }: FoundZone, reader: Reader, isZone: boolean) {
  const { locale } = reader;
  const now = Date.now();
  const distinct = distinctClocks(clocks, now);
  const { zone, offset, city } = distinct[0]!;

  const fullName = nameWithOffset(zone, offset, now);
  const isSplit = distinct.length > 1;
  if (isSplit && isZone) {
    const facts = distinct.map((clock) => ({
      label: clock.city!,
      value: nameWithOffset(clock.zone, clock.offset, now),
    }));
    return {
      title: `${distinct.length} time zones`,
      subtitle: `In use now in ${label}`,
      description: note,
      facts,
    };
  }
  const where = isSplit ? `${city}, ${label}` : label;
  const others = (isSplit ? distinct : [])
    .toSorted((a, b) => a.offset - b.offset)
    .map((clock) => ({ label: `${clock.city} (${formatOffset(clock.offset)})`, offset: clock.offset }));
  const dial = { locale, offset, label: where ?? zoneName(zone, now) ?? fullName, others };
  const face = faceOf(dial, now);
  const description = isSplit
    ? [`${distinct.length} different times are kept there.`, note].join(' ').trim()
    : note;
  const difference = differenceFrom(reader, offset, now);

  if (isZone) {
    const facts = [{ label: 'Time now', value: face.title }, ...difference];
    return { title: fullName, subtitle: where, description, facts };
  }
  const facts = isSplit ? face.facts : [{ label: 'Time zone', value: fullName }, ...difference];
  return { ...face, description, facts, dial, now };
}

export default defineGoodie({
  triggers: {
    any: ['time', 'timezone', 'timezones'],
    startend: ['clock', 'utc', 'gmt'],
    start: ['date in', 'what day is it in'],
  },
  whole_words: true,
  async handle(request) {
    if (request.query_raw.length > 90) return;
    const reader = readerOf(request);
    const { found, isZone = false } = await readQuery(subjectOf(request.query_raw), reader);
    return found && result('Time', describe(found, reader, isZone));
  },
});
