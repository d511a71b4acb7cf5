import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, type Logger } from '../server/log';
import { updateIndex } from './indexing/build';
import type { Source } from './source';
import type { Index, Store } from './store/store';

const LOOK_EVERY_MS = 3000;

/** A source, and the index that it answers from just now. */
export interface Served {
  source: Source;
  index?: Index;
  /** Set while it has yet to be compared with a store that was down. */
  isPending?: boolean;
}

async function catchUp(served: Served, stamp: string | undefined, store: Store, log: Logger): Promise<void> {
  const { source } = served;
  if (served.isPending) {
    const { index, error } = await updateIndex(source, store);
    Object.assign(served, { index, isPending: false });
    if (error) log.error({ plugin: source.folder.path }, messageOf(error));
  } else if (stamp !== served.index?.summary.stamp) {
    served.index = await store.open(source);
  }
}

/** Keeps up with a shared store, in which others build new indexes, and which may come back from an outage. */
export async function follow(store: Store, all: Served[], log: Logger, signal: AbortSignal): Promise<void> {
  if (!store.stamps) return;
  let isDown = false;
  while (await sleep(LOOK_EVERY_MS, true, { signal, ref: false }).catch(() => false)) {
    try {
      const stamps = await store.stamps();
      for (const served of all) await catchUp(served, stamps.get(served.source.folder.path), store, log);
      if (isDown) log.info({}, 'The database is back.');
      isDown = false;
    } catch (error) {
      if (!isDown && !signal.aborted) log.error({}, messageOf(error));
      isDown = true;
    }
  }
}
