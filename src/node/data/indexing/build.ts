import { resolve } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { SourceError } from '../../../shared/source-error';
import { READERS } from '../formats/readers';
import type { Listed } from '../entry';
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
import { isOlder, lineageOf } from './lineage';
import { Listing } from './listing';
import { withNames } from './names';
import { startProgress } from './progress';
import { faultsInRedirects } from './redirects';
import { Tally } from './tally';

const BATCH_ROWS = 1000;
const BATCH_CHARACTERS = 200_000;

/** Streams a source's rows into a writer, a batch at a time. Gives the list of a site's own entries. */
async function fill(
  source: Source,
  writer: Writer,
  tally: Tally,
  advance: Reading['advance'],
  signal?: AbortSignal,
): Promise<Listed[] | undefined> {
  const read = await READERS[source.format](source);
  const rows = read(source, tally.readingOf(source, advance));
  const listing = new Listing();
  let batch: StoredRow[] = [];
  let size = 0;
  for (const row of isOwnData(source) ? withNames(rows, source, tally.filter, listing) : rows) {
    const stored = tally.take(row);
    batch.push(stored);
    size += stored.body.length;
    if (batch.length < BATCH_ROWS && size < BATCH_CHARACTERS) continue;
    await writer.add(batch);
    [batch, size] = [[], 0];
    // A server that reloads goes on answering meanwhile.
    await breathe(undefined, { signal });
  }
  if (batch.length) await writer.add(batch);
  return listing.entries;
}

/** A file that was saved with a quote left open, say, still has its first rows. Nobody is there to read a warning. */
function refuseWreck(
  { base }: Source,
  { entries, faults, faultCount }: Tally['counts'],
  before?: IndexSummary,
): void {
  if (!before || faultCount <= before.faultCount || 2 * entries >= before.entries) return;
  const { file, line, reason } = faults.at(-1)!;
  const loss = `This would leave ${entries} of ${before.entries} entries. If that is meant, run \`spice index\`.`;
  throw new SourceError(resolve(base, file), line, `${reason} ${loss}`);
}

/** Why a server looks at a source. `spice index` has no occasion, and builds whatever it is given. */
export type Occasion = 'start' | 'edit';

interface Updating {
  force?: boolean;
  occasion?: Occasion;
  /** The `digest` of this server's last update. Files that still have it were only touched. */
  lastDigest?: string;
  signal?: AbortSignal;
  onBuild?(): void;
}

export interface Updated {
  /** The last good one, if there is an `error`. */
  index?: Index;
  wasBuilt: boolean;
  /** Of the data here. */
  digest?: string;
  /** Whether a shared store was left as it is, since its index is of newer data. */
  isBehind?: boolean;
  error?: unknown;
  /** Whether the `error` came from a build of the same data, so that `index` is not out of date. */
  isUpgrade?: boolean;
}

/** Opens a source's index, and first builds it if the data has changed. */
export async function updateIndex(
  source: Source,
  store: Store,
  { force, occasion, lastDigest, signal, onBuild }: Updating = {},
): Promise<Updated> {
  let index: Index | undefined;
  let isUpgrade = false;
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
    if (mayStay(index?.summary) && index?.summary.stamp === stamp)
      return { index, wasBuilt: false, digest: index.summary.digest };
    const digest = digestOf(source);
    const isUnasked = store.isShared && (occasion === 'start' || digest === lastDigest);
    let [replaced, isBehind] = [index?.summary, false];
    const isWanted = (summary?: IndexSummary) => {
      replaced = summary;
      if (summary?.digest === digest) return !mayStay(summary);
      isBehind = Boolean(isUnasked && summary && isOlder(source, digest, summary));
      return !isBehind;
    };
    if (!isWanted(index?.summary)) return { index, wasBuilt: false, digest, isBehind };

    isUpgrade = index?.summary.digest === digest;
    onBuild?.();
    const progress = startProgress(source.folder.path, bytes);
    const write = async (writer: Writer): Promise<Built> => {
      const tally = new Tally(bytes, force ? undefined : replaced);
      const lineage = store.isShared ? lineageOf(source, replaced) : undefined;
      const listed = await fill(source, writer, tally, progress.advance, signal);
      tally.refuseEmpty(source, index?.summary.entries ?? 0);
      if (occasion === 'edit') refuseWreck(source, tally.counts, replaced);
      for (const fault of faultsInRedirects(await writer.finish())) tally.note(fault);
      return {
        summary: { stamp, digest, revision: REVISION, lineage, listed, ...tally.counts },
        filter: tally.filter.compact(),
      };
    };
    await store.replace(source, write, isWanted).finally(progress.end);
    const built = await store.open(source);
    index?.close();
    return { index: built, wasBuilt: !isBehind, digest, isBehind };
  } catch (error) {
    return { index, wasBuilt: false, error, isUpgrade };
  }
}
