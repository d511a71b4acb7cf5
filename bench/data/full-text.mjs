import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { atMost } from '../report.mjs';
import { folder, pick, random, scaled, shown, WORDS, words, writeEach, writeFathead } from './input.mjs';
import { growthRows, index, openService } from './run.mjs';

const DOCUMENTS = scaled(100_000);
const QUERIES = 600;

const percentile95 = (values) => values.toSorted((a, b) => a - b)[Math.floor(0.95 * values.length)];

/** Gives the titles. */
function writeLongtail(dir, count) {
  const titles = Array.from({ length: count }, () => words(4 + random(4)));
  const field = (name, text) => `<field name="${name}"><![CDATA[${text}]]></field>`;
  const docAt = (at) =>
    `<doc>${field('title', titles[at])}${field('paragraph', `<p>${words(40 + random(80))}</p>`)}</doc>\n`;
  writeEach(join(dir, 'output.xml'), count, docAt);
  return titles;
}

async function timeOf(service, query) {
  const start = performance.now();
  const { answers } = await service.answers(query);
  return { ms: performance.now() - start, isAnswered: answers.length > 0 };
}

/** How long a keyed query takes from when it is due, while searches for the commonest words never let up. */
async function waitsBeside(service) {
  let isDone = false;
  const search = async () => {
    while (!isDone) await service.answers([0, 2, 4].map((rank) => WORDS[rank + random(2)]).join(' '));
  };
  const searching = Promise.all([search(), search(), search(), search()]);
  const waits = [];
  while (waits.length < 300) {
    const due = performance.now() + 5;
    await sleep(5);
    await service.answers('keyed key0');
    waits.push(performance.now() - due);
  }
  isDone = true;
  await searching;
  return waits;
}

let titles;

/** `database` is unset for SQLite. */
export async function measureFullText(name, database) {
  if (!titles) {
    writeLongtail(folder('few_documents'), DOCUMENTS / 10);
    titles = writeLongtail(folder('text', 'documents'), DOCUMENTS);
    writeFathead(folder('text', 'keyed'), 10, (at) => `key${at}`);
  }
  const small = await index(folder('few_documents'), database);
  const large = await index(folder('text'), database);
  const service = await openService(folder('text'), database);

  // Half are most of a title's words in another order, and half are any words, the commonest most often.
  const timings = [];
  for (let at = 0; at < QUERIES; at++) {
    const query = at % 2 ? pick(titles).split(' ').slice(1).reverse().join(' ') : words(2 + random(3));
    timings.push(await timeOf(service, query));
  }
  const waits = await waitsBeside(service);
  await service.close();
  return [
    {
      what: `${name} text: seconds to index ${shown(DOCUMENTS)} documents`,
      figure: large.seconds.toFixed(1),
    },
    ...growthRows(`${name} text`, small, large),
    {
      what: `${name} text: queries answered, of ${QUERIES}`,
      figure: shown(timings.filter(({ isAnswered }) => isAnswered).length),
    },
    atMost(`${name} text: ms for 95% of queries`, percentile95(timings.map(({ ms }) => ms)), 20),
    atMost(`${name} text: ms for 95% of others, beside common words`, percentile95(waits), 20),
  ];
}
