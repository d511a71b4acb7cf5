import { SourceError } from '../../shared/source-error';
import type { PluginFolder } from '../compile/find-plugins';
import type { CheckedBackend, HandleRequest } from '../server/backend/types';
import type { Provided, ProviderContext } from '../server/provider';
import { follow, type Served } from './follow';
import { updateIndex } from './indexing/build';
import { createAnswerer, type Answerer } from './match/answerer';
import { createSourceMatcher, type Candidate } from './match/matcher';
import { badRowsOf, failureOf } from './problems';
import { describeSource } from './source';
import { openStore } from './store/open-store';
import { createZimMatcher } from './zim/shelf';
import type { ZimSource } from './zim/source';

const BAD_ROWS_SHOWN = 10;

function backendOf(served: Served, { words, answer }: Answerer): CheckedBackend {
  const { folder, settings } = served.source;
  async function handle(request: HandleRequest) {
    const shown = served.index && (await answer(request, served.index));
    return shown && { structured_answer: shown };
  }
  const attributes = { triggers: words, image_hosts: settings.image_hosts, handle };
  return { kind: 'goodie', path: folder.path, attributes };
}

/** Brings each source's index up to date, and gives it a back end. One that fails costs no other. */
export async function openSources(folders: PluginFolder[], context: ProviderContext): Promise<Provided> {
  const store = await openStore(context);
  const errors: Provided['errors'] = [];
  const warnings: Provided['warnings'] = [];
  const all: Served[] = [];
  const candidates: Candidate[] = [];
  const zims: ZimSource[] = [];

  for (const folder of folders) {
    const plugin = folder.path;
    let zim: ZimSource | undefined;
    try {
      const source = describeSource(folder, context.root);
      const served: Served = { source };
      if (source.format === 'zim') {
        const { openZim } = await import('./zim/source');
        zim = await openZim(served, (error) => errors.push({ plugin, error }));
      }
      const answerer = zim ? undefined : await createAnswerer(source);
      const onBuild = () => context.log.info({ plugin }, 'Indexing.');
      const { index, error } = await updateIndex(source, store, { onBuild });
      if (error) errors.push({ plugin, error: failureOf(error, folder, Boolean(index)) });
      else
        warnings.push(
          ...badRowsOf(source, index!.summary, BAD_ROWS_SHOWN).map((error) => ({ plugin, error })),
        );
      // A shared store may come back, or be given the index by another machine.
      const isPending = Boolean(store.stamps && error && !(error instanceof SourceError));
      if (!index && !isPending) continue;
      all.push(Object.assign(served, { index, isPending }));
      if (zim) zims.push(zim);
      if (answerer) candidates.push({ served, need: answerer.need, backend: backendOf(served, answerer) });
    } catch (error) {
      errors.push({ plugin, error: failureOf(error, folder) });
    } finally {
      if (zim && !zims.includes(zim)) await zim.close();
    }
  }

  const closing = new AbortController();
  void follow(store, all, context.log, closing.signal);
  const [matchSources, matchZims] = [createSourceMatcher(candidates), createZimMatcher(zims)];
  return {
    backends: [...candidates, ...zims].map(({ backend }) => backend),
    errors,
    warnings,
    // An encyclopedia comes after one's own data.
    match: zims.length ? (fields) => [...matchSources(fields), ...matchZims(fields)] : matchSources,
    check: store.check,
    async close() {
      if (closing.signal.aborted) return;
      closing.abort();
      await Promise.all(zims.map((zim) => zim.close()));
      await store.close();
      for (const { index } of all) index?.close();
    },
  };
}
