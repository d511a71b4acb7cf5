// ZIM files that zimwriterfs writes, from Debian's zim-tools.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { atMost } from '../report.mjs';
import { folder, pick, scaled, shown, words, WORDS } from './input.mjs';
import { growthRows, index, openService } from './run.mjs';

const TITLES = scaled(1_000_000);
const TITLES_PER_ARTICLE = 4;
/** These are asked for, and are as long as real articles. They lie all over the file, so few share a cluster. */
const ASKED = 200;
const ICON =
  'iVBORw0KGgoAAAANSUhEUgAAADAAAAAwAQAAAAB/ecQqAAAADUlEQVR4nGNgGAXUBAABUAAB6+YoyQAAAABJRU5ErkJggg==';

const titleAt = (at) => `${WORDS[(at * 7919) % WORDS.length]} no${at}`;
const pathAt = (at) => `${titleAt(at).replace(' ', '_')}.html`;
const stepFor = (count) => TITLES_PER_ARTICLE * Math.ceil(count / TITLES_PER_ARTICLE / ASKED);
const times = (count, make) => Array.from({ length: count }, make).join('');

const sentence = () =>
  `Its ${words(9)} <a href="${words(1)}">${words(2)}</a>.<sup class="reference"><a href="#cite_note-1">[1]</a></sup> `;
const paragraph = () => `<p>${times(5, sentence)}</p>`;
const row = () => `<tr><th>${words(2)}</th><td>${sentence()}</td></tr>`;
const longArticle = () =>
  `<table class="infobox">${times(40, row)}</table>${times(5, paragraph)}<h2>More</h2>${times(40, paragraph)}`;

function sourceOf(count) {
  const dir = folder(`zim_${count}`);
  const file = join(dir, 'bench.zim');
  if (existsSync(file)) return dir;
  const pages = folder(`pages_${count}`);
  const stubs = Array.from({ length: 1000 }, paragraph);
  for (let at = 0; at < count; at += TITLES_PER_ARTICLE) {
    const body = at % stepFor(count) ? pick(stubs) : longArticle();
    writeFileSync(
      join(pages, pathAt(at)),
      `<html><head><title>${titleAt(at)}</title></head><body>${body}</body></html>`,
    );
  }
  writeFileSync(join(pages, 'icon.png'), ICON, 'base64');
  // A link becomes a redirect. Version 3.1.3 refuses a list of them in its own documented format.
  for (let at = 0; at < count; at++)
    if (at % TITLES_PER_ARTICLE) symlinkSync(pathAt(at - (at % TITLES_PER_ARTICLE)), join(pages, pathAt(at)));
  const about = '-I icon.png -l eng -t Bench -d Generated -c Spice -p Spice -n bench --withoutFTIndex'.split(
    ' ',
  );
  execFileSync('zimwriterfs', [...about, '-w', pathAt(0), pages, file], { stdio: 'ignore' });
  rmSync(pages, { recursive: true });
  return dir;
}

const percentile95 = (values) => values.toSorted((a, b) => a - b)[Math.floor(0.95 * values.length)];

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function measureAnswers(name, database) {
  const service = await openService(sourceOf(TITLES), database);
  const step = stepFor(TITLES);
  const count = Math.floor(TITLES / step);
  const [answers, others] = [[], []];
  let isDone = false;
  // Each waits for a turn of the event loop, as a request from the network does.
  const askOthers = async () => {
    while (!isDone) {
      others.push(await timed(() => new Promise(setImmediate).then(() => service.answers('no such title'))));
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
  };
  const beside = askOthers();
  for (let turn = 0; turn < count; turn++) {
    // Every other one is a redirect.
    const query = `who is ${titleAt(((turn * 7919) % count) * step + (turn % 2))}`;
    const ask = async () => {
      if (!(await service.answers(query)).answers.length) throw new Error(`No answer to "${query}".`);
    };
    answers.push(await timed(ask));
  }
  isDone = true;
  await beside;
  await service.close();
  return [
    atMost(`${name}: 95% of answers from a ZIM file, ms`, percentile95(answers), 100),
    atMost(`${name}: 95% of other queries meanwhile, ms`, percentile95(others), 20),
  ];
}

/** `database` is unset for SQLite. */
export async function measureZim(name, database) {
  if (spawnSync('zimwriterfs', ['--version']).error)
    return [{ what: `${name}: ZIM files need zim-tools`, figure: 'skipped' }];
  const small = await index(sourceOf(TITLES / 10), database);
  const large = await index(sourceOf(TITLES), database);
  return [
    { what: `${name}: seconds to index ${shown(TITLES)} ZIM titles`, figure: large.seconds.toFixed(1) },
    atMost(`${name}: peak memory, MB`, large.megabytes, 300),
    ...growthRows(name, small, large),
    ...(await measureAnswers(name, database)),
  ];
}
