import { relative } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { READERS } from '../formats/readers';
import { isOwnData } from '../names';
import type { Reading } from '../read/reading';
import type { Source } from '../source';
import {
  REVISION,
  type Built,
  type Index,
  type IndexSummary,
  type Store,
  type StoredRow,
  type Writer,
} from '../store/store';
import { digestOf, stampOf } from './fingerprint';
import { withNames } from './names';
import { startProgress } from './progress';
import { faultsInRedirects } from './redirects';
import { Tally } from './tally';

const BATCH_ROWS = 1000;
const BATCH_CHARACTERS = 200_000;

/** Streams a source's rows into a writer, a batch at a time. */
async function fill(
  source: Source,
  writer: Writer,
  tally: Tally,
  advance: Reading['advance'],
): Promise<void> {
  const read = await READERS[source.format]();
  const rows = read(source, {
    encoding: source.settings.encoding,
    report: (file, line, reason) => tally.note({ file: relative(source.base, file), line, reason }),
    advance,
  });
  let batch: StoredRow[] = [];
  let size = 0;
  for (const row of isOwnData(source) ? withNames(rows, source, tally.filter) : rows) {
    const stored = tally.take(row);
    batch.push(stored);
    size += stored.body.length;
    if (batch.length < BATCH_ROWS && size < BATCH_CHARACTERS) continue;
    await writer.add(batch);
    [batch, size] = [[], 0];
    // A server that reloads goes on answering meanwhile.
    await breathe();
  }
  if (batch.length) await writer.add(batch);
}

export interface Updated {
  /** The last good one, if there is an `error`. */
  index?: Index;
  wasBuilt: boolean;
  error?: unknown;
}

/** Opens a source's index, and first builds it if the data has changed. */
export async function updateIndex(
  source: Source,
  store: Store,
  { force = false, onBuild = () => {} } = {},
): Promise<Updated> {
  let index: Index | undefined;
  try {
    index = await store.open(source);
    if (!source.files.length) {
      if (index) return { index, wasBuilt: false };
      throw new Error(
        'there is no data here, and no index of it. Add the data, or run `spice index` where it is.',
      );
    }
    const { stamp, bytes } = stampOf(source);
    const mayStay = (summary?: IndexSummary) =>
      !force && (!isOwnData(source) || (summary?.revision ?? 1) >= REVISION);
    if (mayStay(index?.summary) && index?.summary.stamp === stamp) return { index, wasBuilt: false };
    const digest = digestOf(source);
    const isWanted = (summary?: IndexSummary) => !mayStay(summary) || summary?.digest !== digest;
    if (!isWanted(index?.summary)) return { index, wasBuilt: false };

    onBuild();
    const progress = startProgress(source.folder.path, bytes);
    const write = async (writer: Writer): Promise<Built> => {
      const tally = new Tally(bytes);
      await fill(source, writer, tally, progress.advance);
      tally.refuseEmpty(source, index?.summary.entries ?? 0);
      for (const fault of faultsInRedirects(await writer.finish())) tally.note(fault);
      return {
        summary: { stamp, digest, revision: REVISION, ...tally.counts },
        filter: tally.filter.compact(),
      };
    };
    await store.replace(source, write, isWanted).finally(progress.end);
    const built = await store.open(source);
    index?.close();
    return { index: built, wasBuilt: true };
  } catch (error) {
    return { index, wasBuilt: false, error };
  }
}
