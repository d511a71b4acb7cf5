import { relative, resolve } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { SourceError } from '../../../shared/source-error';
import type { Entry } from '../entry';
import { READERS } from '../formats/readers';
import type { Reading } from '../read/reading';
import type { Source } from '../source';
import type { Built, Fault, Index, Store, StoredRow, Writer } from '../store/store';
import { KeyFilter } from './filter';
import { digestOf, stampOf } from './fingerprint';
import { startProgress } from './progress';
import { faultsInRedirects } from './redirects';

const BATCH_ROWS = 1000;
const BATCH_CHARACTERS = 2_000_000;
const KEPT_FAULTS = 1000;

/** Streams a source's rows into a writer, a batch at a time. */
async function fill(source: Source, writer: Writer, bytes: number, advance: Reading['advance']) {
  const filter = KeyFilter.forData(bytes);
  const tally = { entries: 0, faults: [] as Fault[], faultCount: 0 };
  const note = (fault: Fault) => void (++tally.faultCount <= KEPT_FAULTS && tally.faults.push(fault));
  const report: Reading['report'] = (file, line, reason) =>
    note({ file: relative(source.base, file), line, reason });
  const read = await READERS[source.format]();
  let batch: StoredRow[] = [];
  let size = 0;
  let previous: Entry | undefined;
  for (const { key, rank, target, entry, terms } of read(source, {
    encoding: source.settings.encoding,
    report,
    advance,
  })) {
    filter.add(key);
    for (const level of terms ?? []) for (const term of level) filter.add(term);
    // One entry may come under several keys in a row.
    if (entry !== previous && entry.type !== 'redirect' && entry.type !== 'member') tally.entries++;
    previous = entry;
    const body = JSON.stringify(entry);
    size += body.length;
    if (batch.push({ key, rank, target, body, terms }) < BATCH_ROWS && size < BATCH_CHARACTERS) continue;
    await writer.add(batch);
    [batch, size] = [[], 0];
    // A server that reloads goes on answering meanwhile.
    await breathe();
  }
  if (batch.length) await writer.add(batch);
  // A file that is wrong throughout must not replace an index that works.
  const [first] = tally.faults;
  if (first && !tally.entries)
    throw new SourceError(resolve(source.base, first.file), first.line, first.reason);
  // An export that failed leaves a file with no rows. The Fathead archive has an empty source, though.
  if (!tally.entries && source.format !== 'fathead')
    throw new SourceError(source.files[0]!, 1, 'this has no rows.');
  faultsInRedirects(await writer.finish()).forEach(note);
  return { tally, filter: filter.compact() };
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
    if (!force && index?.summary.stamp === stamp) return { index, wasBuilt: false };
    const digest = digestOf(source);
    if (!force && index?.summary.digest === digest) return { index, wasBuilt: false };

    onBuild();
    const progress = startProgress(source.folder.path, bytes);
    const write = async (writer: Writer): Promise<Built> => {
      const { tally, filter } = await fill(source, writer, bytes, progress.advance);
      return { summary: { stamp, digest, ...tally }, filter };
    };
    await store.replace(source, write, force ? undefined : digest).finally(progress.end);
    const built = await store.open(source);
    index?.close();
    return { index: built, wasBuilt: true };
  } catch (error) {
    return { index, wasBuilt: false, error };
  }
}
