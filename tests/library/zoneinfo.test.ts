// Conversions between zones, against Python's zoneinfo, which has its own copy of the rules and its own sums.
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { currentZone } from '../../src/node/kit/zone-rules';
import { asker } from './support';

const ORACLE = `
import json, sys
from datetime import datetime, timezone
from zoneinfo import ZoneInfo

def convert(wall, source, target):
    there = datetime.fromisoformat(wall).replace(tzinfo=ZoneInfo(source))
    instant = there.astimezone(timezone.utc)
    if instant.astimezone(ZoneInfo(source)).isoformat()[:16] != wall:
        return None
    return instant.astimezone(ZoneInfo(target)).isoformat()[:16]

print(json.dumps([convert(*case) for case in json.load(sys.stdin)]))`;

const python = (cases) =>
  spawnSync('python3', ['-c', ORACLE], { input: JSON.stringify(cases), encoding: 'utf8' });
const hasPython = python([['2020-01-01T00:00', 'Europe/Oslo', 'UTC']]).status === 0;

// Years on which any two releases of the rules agree. A zone that the kit holds at a fixed offset has no past.
const zones = fc.constantFrom(
  ...Intl.supportedValuesOf('timeZone').filter((zone) => zone.includes('/') && currentZone(zone) === zone),
);
const quarters = fc.integer({ min: Date.UTC(2012, 0, 1) / 9e5, max: Date.UTC(2022, 0, 1) / 9e5 });
const walls = quarters.map((quarter) => new Date(quarter * 9e5).toISOString().slice(0, 16));

/** Days on which the clocks changed there, hour by hour. */
const CHANGES = [
  ['2021-03-14', 'America/New_York'],
  ['2021-10-31', 'Europe/London'],
  ['2021-10-03', 'Australia/Lord_Howe'],
  ['2018-11-04', 'America/Sao_Paulo'],
].flatMap(([day, zone]) =>
  ['00:15', '01:30', '02:15', '03:00'].map((time) => [`${day}T${time}`, zone, 'Asia/Kathmandu']),
);

test('conversions agree with zoneinfo', { timeout: 120_000 }, async ({ skip }) => {
  skip(!hasPython, 'It needs Python 3 and its zones: apt-get install python3 tzdata');
  const ask = await asker('time_zones');
  const cases = [
    ...CHANGES,
    ...fc.sample(fc.tuple(walls, zones, zones), { seed: 1, numRuns: 100, unbiased: true }),
  ];
  const expected = JSON.parse(python(cases).stdout);
  for (const [at, [wall, from, to]] of cases.entries()) {
    const query = `${wall.slice(11)} ${from} to ${to} on ${wall.slice(0, 10)}`;
    const { title, rows } = (await ask(query, { lang: 'en-GB' })) ?? {};
    const shown = rows
      ? new Date(`${rows[1].date.replace('Sept', 'Sep')} ${title} UTC`).toISOString().slice(0, 16)
      : title;
    expect(shown, query).toBe(expected[at] ?? 'No such time');
  }
});
