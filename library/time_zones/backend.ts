import { defineGoodie } from 'spice-runtime/server';
import * as clock from '../_shared/clock';
import { takeDate } from '../_shared/dates';
import { formatDay, SHORT_DAY } from '../_shared/days';
import { distinctClocks, findZone, type FoundZone } from '../_shared/named-zones';
import { subjectOf } from '../_shared/query';
import { readerOf, type Reader } from '../_shared/reader';
import { result } from 'spice-runtime/kit';
import { takeTime } from './time-of-day';

const OPENING = /^(?:convert |(?:what time|when) is (?:it )?|(?:if|when) it(?:'s| is) )/;
const JOINT = / (?:is )?what time (?:is it )?(?:in )?| (?:to|in|into|is|as|vs\.?|and|=|->|→) /g;
const DIFFERENCE =
  /^time (?:zone )?difference (?:between |from |in |with |to )?|(?: time difference| time| conver(?:ter|sion))$/;

/** Tries each joint, as a name may hold one: `trinidad and tobago to utc`. */
async function findPair(text: string, reader: Reader, isPlace: boolean) {
  for (const { index, 0: joint } of text.matchAll(JOINT)) {
    const from = await findZone(text.slice(0, index).replace(/,$/, ''), reader, isPlace);
    const to = from && (await findZone(text.slice(index + joint.length), reader, isPlace));
    if (from && to) return { from, to };
  }
}

/** With one zone, the other is the reader's: `3pm est`, `3pm to tokyo`. */
async function findWithOwn(text: string, reader: Reader, isToward: boolean) {
  const [own, named] = [await findZone('my', reader, true), await findZone(text, reader, false)];
  if (own && named) return isToward ? { from: own, to: named } : { from: named, to: own };
}

function sideOf({ label, clocks }: FoundZone, instant: number) {
  const distinct = distinctClocks(clocks, instant);
  const { zone, offset, city } = distinct[0]!;
  const place = distinct.length > 1 ? `${city}, ${label}` : label;
  const name = place ?? clock.zoneName(zone, instant) ?? clock.formatOffset(offset);
  return { name, offset, wall: instant + offset };
}

function describe(from: FoundZone, to: FoundZone, instant: number, locale: string) {
  const sides = [sideOf(from, instant), sideOf(to, instant)] as const;
  const days = sides.map(({ wall }) => Math.floor(wall / clock.DAY));
  const facts = sides.map(({ name, offset, wall }, at) => ({
    label: name.startsWith('UTC') ? name : `${name} (${clock.formatOffset(offset)})`,
    value: `${formatDay(days[at]!, locale, SHORT_DAY)}, ${clock.formatClock(wall, locale)}`,
  }));
  return { sides, facts, daysLater: days[1]! - days[0]! };
}

async function convert(text: string, sinceMidnight: number, reader: Reader) {
  const [rest, date] = takeDate(text, reader);
  const names = rest.replace(/^(?:in|to|at) /, '');
  const pair =
    (await findPair(names, reader, true)) ?? (await findWithOwn(names, reader, rest.startsWith('to ')));
  if (!pair) return;
  const { from, to } = pair;
  const { zone } = from.clocks[0]!;
  const [instant, repeat] = clock.instantsAt(
    zone,
    (date?.day ?? clock.dayIn(zone)) * clock.DAY + sinceMidnight,
  );
  const time = clock.formatClock(sinceMidnight, reader.locale);
  if (instant === undefined)
    return { title: 'No such time', subtitle: `The clocks there go forward past ${time} on that day.` };
  const { sides, facts, daysLater } = describe(from, to, instant, reader.locale);
  const notes = [
    date?.note,
    repeat && `The clocks show ${time} twice on that day. This is the first.`,
    from.note,
    to.note,
  ];
  return {
    title: clock.formatClock(sides[1].wall, reader.locale),
    unit: { '-2': 'two days before', '-1': 'the day before', 1: 'the next day', 2: 'two days later' }[
      daysLater
    ],
    subtitle: `${time} ${sides[0].name} → ${sides[1].name}`,
    description: notes.filter(Boolean).join(' ') || undefined,
    facts,
  };
}

async function compare(text: string, reader: Reader) {
  const names = text.replace(DIFFERENCE, '');
  const isAsked = text.includes('difference');
  const pair =
    (await findPair(names, reader, isAsked)) ??
    (isAsked ? await findWithOwn(names, reader, true) : undefined);
  // `london to paris` is a journey, and so is `london to paris time`.
  if (!pair || (!isAsked && pair.from.label && pair.to.label && !/ time (to|vs)/.test(text))) return;
  if (
    !isAsked &&
    /^(?:[cm]t|central|pacific|atlantic|mountain) | (?:[cm]t|central)$/.test(text) &&
    !/\btime\b/.test(text)
  )
    return;
  const { sides, facts } = describe(pair.from, pair.to, Date.now(), reader.locale);
  const lead = sides[1].offset - sides[0].offset;
  return {
    title: lead ? clock.formatHours(lead) : 'No difference',
    unit: lead ? (lead > 0 ? 'ahead' : 'behind') : undefined,
    subtitle: `${sides[1].name}, compared with ${sides[0].name}`,
    description: [pair.from.note, pair.to.note].filter(Boolean).join(' ') || undefined,
    facts,
  };
}

export default defineGoodie({
  triggers:
    /\d ?[ap]\.?m\b|\d[:h]\d\d|\b(?:noon|midnight|utc|gmt|time (?:zone )?difference|time (?:to|vs)|(?:[a-z]{1,2}[sd]t|cet) (?:to|vs))\b/i,
  async handle(request) {
    if (request.query_raw.length > 110) return;
    const reader = readerOf(request);
    const subject = subjectOf(request.query_raw).replace(OPENING, '');
    // `midnight in paris` is a film.
    if (/^(noon|midnight) in \w+$/.test(subject)) return;
    const [rest, sinceMidnight] = takeTime(subject);
    const data = await (sinceMidnight === undefined
      ? compare(subject, reader)
      : convert(rest, sinceMidnight, reader));
    return data && result('Time zones', data);
  },
});
