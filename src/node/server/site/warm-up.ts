import { QueryEngine } from '../engine/engine';
import { messageOf, type Logger } from '../log';
import { isBuilt } from './library';
import type { Site } from './site';

/** No reader is waiting, and a table may take seconds to load on a busy machine. */
const PATIENCE = 30_000;
const READER = { lang: 'en-US', loc: { time_zone: 'America/New_York' } };

/**
 * Puts each library answer's examples to its `handle`, so that the tables that it loads on first use are there before
 * the first reader is. It has an engine of its own, so nothing is fetched, counted or remembered.
 */
export async function warmUp({ plugins }: Site, log: Logger): Promise<void> {
  for (const [plugin, { folder, backend }] of plugins) {
    if (!backend || !isBuilt(folder)) continue;
    const engine = new QueryEngine([backend], {
      handleTimeout: PATIENCE,
      onError: (error) =>
        log.warn({ plugin, reason: messageOf(error) }, 'Its own example failed at start-up.'),
    });
    for (const query of folder.built.about.queries) await engine.ask(query, READER);
  }
}
