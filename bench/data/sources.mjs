import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { atMost } from '../report.mjs';
import { runRounds } from '../server/rounds.mjs';
import { folder, random, scaled, shown, WORDS, words, writeFathead } from './input.mjs';
import { openService } from './run.mjs';

const ROWS_EACH = scaled(1500);
const QUERIES = 10_000;
const ROUNDS = 7;

const titleOf = (source, at) => `${WORDS[source]}.${WORDS[at]}`;

/** Every other source needs no trigger, and so has to be considered for every query. */
function openSources(count) {
  for (let source = 0; source < count; source++) {
    const dir = folder(`${count}_sources`, `source${source}`);
    writeFathead(dir, ROWS_EACH, (at) => titleOf(source, at));
    if (source % 2) writeFileSync(join(dir, 'source.json'), '{ "needs_trigger": false }');
  }
  return openService(folder(`${count}_sources`));
}

/** A title of one of the first seven sources, which both servers have, with or without its trigger. */
function hit() {
  const source = random(7);
  return `${random(2) ? `source${source} ` : ''}${titleOf(source, random(ROWS_EACH))}`;
}

async function perSecond(service, queries, expected) {
  let answered = 0;
  const start = performance.now();
  for (const query of queries) answered += (await service.answers(query)).answers.length;
  if (answered !== expected) throw new Error(`${answered} queries were answered, not ${expected}.`);
  return (1000 * queries.length) / (performance.now() - start);
}

export async function measureSources() {
  const [few, many] = [await openSources(7), await openSources(70)];
  const mixed = Array.from({ length: QUERIES }, (_, at) => (at % 5 ? words(1 + random(4)) : hit()));
  const hits = Array.from({ length: QUERIES / 5 }, hit);
  const rounds = await runRounds(ROUNDS, {
    few: () => perSecond(few, mixed, QUERIES / 5),
    many: () => perSecond(many, mixed, QUERIES / 5),
    hits: () => perSecond(many, hits, hits.length),
  });
  await Promise.all([few.close(), many.close()]);
  const rate = rounds.rate('many');
  return [
    {
      what: '70 sources: queries a second, one in five answered',
      figure: shown(rate),
      target: 'at least 15,000',
      met: rate >= 15_000,
    },
    {
      what: '70 sources: queries a second, all answered',
      figure: shown(rounds.rate('hits')),
    },
    atMost('70 sources: cost against 7', rounds.ratio('few', 'many'), 1.5),
  ];
}
