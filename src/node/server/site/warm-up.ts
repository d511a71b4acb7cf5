import { QueryEngine } from '../engine/engine';
import { messageOf, type Logger } from '../log';
import { isBuilt } from './packages/compiled';
import type { Site } from './site';

/** No reader is waiting, and a table may take seconds to load on a busy machine. */
const PATIENCE = 30_000;
const LOCATION = { time_zone: 'America/New_York' };

/**
 * Puts each library answer's examples in one language to its `handle`, so that the words and tables that it loads on
 * first use are there before the first reader is. It has an engine of its own, so nothing is fetched, counted or
 * remembered. `goOn` is awaited before each answer, and ends it with `false`.
 */
export async function warmUp(
  { plugins }: Site,
  log: Logger,
  lang = 'en',
  goOn = (): Promise<boolean> | boolean => true,
): Promise<void> {
  for (const [plugin, { folder, backend }] of plugins) {
    const wording = backend?.wordings?.get(lang);
    if (!backend || !(wording || lang === 'en') || !isBuilt(folder)) continue;
    if (!(await goOn())) return;
    const engine = new QueryEngine([backend], {
      handleTimeout: PATIENCE,
      onError: (error) =>
        log.warn({ plugin, reason: messageOf(error) }, 'Its own example failed at start-up.'),
    });
    const queries = lang === 'en' ? folder.built.about.queries : wording!.examples.map(({ text }) => text);
    for (const query of queries) await engine.ask(query, { lang, loc: LOCATION });
  }
}
