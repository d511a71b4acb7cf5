import { setTimeout as sleep } from 'node:timers/promises';
import { SourceError } from '../../shared/source-error';
import { messageOf, type Logger } from '../server/log';
import type { Edits } from './edits';
import { updateIndex, type Occasion } from './indexing/build';
import { behindWarning } from './indexing/lineage';
import { badRowsOf, failureOf } from './problems';
import type { Served } from './served';
import type { Source } from './source';
import type { Store } from './store/store';

const LOOK_EVERY_MS = 1000;
export const BAD_ROWS_SHOWN = 10;
/** The engine and the picture proxy take these once. */
const FIXED_AT_START = ['triggers', 'needs_trigger', 'image_hosts'] as const;

export interface Followed {
  served: Served;
  /** Unset for a ZIM file, which stays open as it was. */
  edits?: Edits;
  /** Set while an update waits for a store that was down. */
  pending?: Occasion;
  /** The store's latest index when it was last asked, which may be one that does not open. */
  version?: string;
  /** Of the data here, at the last update. */
  digest?: string;
}

interface Following {
  store: Store;
  log: Logger;
  signal: AbortSignal;
  /** A source's settings may have changed. */
  onEdit(): void;
}

/** A shared store may come back, or be given the index by another machine. */
export const isWorthWaitingFor = (store: Store, error: unknown): boolean =>
  Boolean(store.isShared && error && !(error instanceof SourceError));

function withFixedSettings(edited: Source, { settings, format }: Source, log: Logger): Source {
  const plugin = edited.folder.path;
  if (
    edited.format !== format &&
    [edited.format, format].some((one) => one === 'zim' || one === 'cheat-sheets')
  )
    throw new Error(`the data is now of another kind, ${edited.format}, which shows after a restart.`);
  for (const key of FIXED_AT_START) {
    if (JSON.stringify(edited.settings[key]) !== JSON.stringify(settings[key]))
      log.warn({ plugin }, `The change to "${key}" in source.json takes effect after a restart.`);
  }
  const fixed = Object.fromEntries(FIXED_AT_START.map((key) => [key, settings[key]]));
  return { ...edited, settings: { ...edited.settings, ...fixed } };
}

async function update(
  followed: Followed,
  occasion: Occasion,
  { store, log, signal, onEdit }: Following,
): Promise<void> {
  const { served, edits, pending } = followed;
  const plugin = served.source.folder.path;
  followed.pending = undefined;
  try {
    const source = edits ? withFixedSettings(edits.describe(), served.source, log) : served.source;
    const { index, wasBuilt, digest, isBehind, error } = await updateIndex(source, store, {
      occasion,
      signal,
      lastDigest: followed.digest,
    });
    if (error) {
      index?.close();
      // Once more, when the store answers again.
      if (!pending && isWorthWaitingFor(store, error)) followed.pending = occasion;
      throw error;
    }
    await served.take(index, source);
    Object.assign(followed, { version: index?.version, digest });
    onEdit();
    if (isBehind) log.warn({ plugin }, behindWarning(source).message);
    if (!wasBuilt) return;
    log.info({ plugin, entries: index!.summary.entries }, 'Indexed.');
    for (const { message } of badRowsOf(source, index!.summary, BAD_ROWS_SHOWN))
      log.warn({ plugin }, message);
  } catch (error) {
    if (!signal.aborted)
      log.error({ plugin }, failureOf(error, served.source.folder, Boolean(served.index)).message);
  }
}

async function catchUp(followed: Followed, version: string | undefined, following: Following): Promise<void> {
  const { served, edits, pending } = followed;
  const occasion = edits?.haveSettled() ? 'edit' : pending;
  if (occasion) return update(followed, occasion, following);
  // A ZIM file's own index stays with the file that is open. In a shared store the old one is gone.
  if (version === followed.version || (!edits && !following.store.isShared)) return;
  const index = await following.store.open(served.source);
  // An index whose file was removed goes on answering.
  if (index || following.store.isShared) await served.take(index);
  followed.version = version;
}

/** Keeps up with edits, with indexes that others build, and with a shared store that comes back from an outage. */
export async function follow(all: Followed[], following: Following): Promise<void> {
  const { store, log, signal } = following;
  let isDown = false;
  while (await sleep(LOOK_EVERY_MS, true, { signal, ref: false }).catch(() => false)) {
    try {
      const versions = await store.versionsOf(all.map(({ served }) => served.source));
      for (const [at, followed] of all.entries())
        if (!signal.aborted) await catchUp(followed, versions[at], following);
      if (isDown) log.info({}, 'The database is back.');
      isDown = false;
    } catch (error) {
      if (!isDown && !signal.aborted) log.error({}, messageOf(error));
      isDown = true;
    }
  }
}
