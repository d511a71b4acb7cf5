// SPICE_ARCHIVE is a folder with the `lib` and `share` of DuckDuckGo's archives. SPICE_QUERIES is a file with one
// query a line; without it, queries are made of common words. No upstream is asked.
import { readFileSync } from 'node:fs';
import { createJiti } from 'jiti';
import { median, runParts } from './report.mjs';
import { perSecond } from './server/rounds.mjs';

const { SPICE_ARCHIVE, SPICE_QUERIES } = process.env;
const ROUNDS = 5;
const QUERIES = 20_000;
const READERS = 64;
const TARGET = 5000;
const WORDS =
  `best cheap new used free local small county city school college hospital church hotel restaurant car
  truck boat house garden kitchen dog cat baby wedding insurance tax loan lawyer repair parts history symptoms
  treatment pictures reviews texas ohio florida london for in of and near how to what is the 2019`.split(
    /\s+/,
  );

let seed = 7;
const random = (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;
const makeQuery = () => Array.from({ length: 2 + random(4) }, () => WORDS[random(WORDS.length)]).join(' ');

const readQueries = () =>
  SPICE_QUERIES
    ? readFileSync(SPICE_QUERIES, 'utf8').split('\n').filter(Boolean)
    : Array.from({ length: QUERIES }, makeQuery);

async function rateOf(engine, queries, readers) {
  const remaining = queries.values();
  const read = async () => {
    for (const query of remaining) await engine.ask(query);
  };
  const started = performance.now();
  await Promise.all(Array.from({ length: readers }, read));
  return (1000 * queries.length) / (performance.now() - started);
}

async function measureArchive() {
  if (!SPICE_ARCHIVE)
    return [{ what: 'Perl back ends: set SPICE_ARCHIVE to a folder of them', figure: 'skipped' }];
  // The package exports no engine that has providers.
  const jiti = createJiti(import.meta.url);
  const { loadSite } = await jiti.import('../src/node/server/site/site.ts');
  const { QueryEngine } = await jiti.import('../src/node/server/engine/engine.ts');

  const started = performance.now();
  const site = await loadSite({ dir: SPICE_ARCHIVE });
  const seconds = (performance.now() - started) / 1000;
  const backends = [...site.plugins.values()].flatMap(({ backend }) => backend ?? []);
  const countOf = (kind) => String(backends.filter((backend) => backend.kind === kind).length);
  const queries = readQueries();
  const measure = async (readers) => {
    const rates = [];
    for (let round = 0; round < ROUNDS; round++) {
      // A new engine each round, so that no answer is a remembered one.
      const engine = new QueryEngine(backends, {
        handleTimeout: 2000,
        matchers: site.matchers,
        onError() {},
      });
      const share = queries.filter((_, index) => index % ROUNDS === round);
      rates.push(await rateOf(engine, share, readers));
    }
    return median(rates);
  };
  const [alone, together] = [await measure(1), await measure(READERS)];
  await site.close();
  return [
    { what: 'Perl: Spices that load', figure: countOf('spice') },
    { what: 'Perl: Goodies that load, less those that are off', figure: countOf('goodie') },
    { what: 'Perl: loading and compiling them', figure: `${seconds.toFixed(1)} s` },
    { what: 'Perl: queries, one after another', figure: perSecond(alone) },
    {
      what: `Perl: queries, ${READERS} at a time`,
      figure: perSecond(together),
      target: '5,000 or more',
      met: together >= TARGET,
    },
  ];
}

await runParts({ archive: measureArchive });
