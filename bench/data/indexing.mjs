import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { atMost } from '../report.mjs';
import { folder, scaled, shown, WORDS, writeFathead } from './input.mjs';
import { growthRows, index, measureProcess } from './run.mjs';

const ROWS = scaled(1_000_000);

function sourceOf(count) {
  const dir = folder(`rows_${count}`);
  // The titles come in no order, as real ones do.
  const titleAt = (at) => `${WORDS[(at * 7919) % WORDS.length]}.Item${at}`;
  if (!existsSync(join(dir, 'output.txt'))) writeFathead(dir, count, titleAt);
  return dir;
}

/** `database` is unset for SQLite. */
export async function measureIndexing(name, database) {
  const small = await index(sourceOf(ROWS / 10), database);
  const large = await index(sourceOf(ROWS), database);
  const bareStore = database ?? join(folder('bare'), 'bare.sqlite');
  const bare = await measureProcess('bare-insert.mjs', [join(sourceOf(ROWS), 'output.txt'), bareStore]);
  return [
    { what: `${name}: seconds to index ${shown(ROWS)} keyed rows`, figure: large.seconds.toFixed(1) },
    atMost(`${name}: against a bare insert`, large.seconds / bare.seconds, 2),
    atMost(`${name}: peak memory, MB`, large.megabytes, 300),
    ...growthRows(name, small, large),
  ];
}
