import type { PluginFolder } from '../compile/find-plugins';
import type { CheckedBackend, HandleRequest } from '../server/backend/types';
import type { Provided, ProviderContext } from '../server/provider';
import { Edits } from './edits';
import { BAD_ROWS_SHOWN, follow, isWorthWaitingFor, type Followed } from './follow';
import { updateIndex } from './indexing/build';
import { behindWarning } from './indexing/lineage';
import { createAnswerer, type Answerer } from './match/answerer';
import { createSourceMatcher, type Candidate } from './match/matcher';
import { badRowsOf, failureOf } from './problems';
import { Served } from './served';
import { describeSource } from './source';
import { openStore } from './store/open-store';
import { createZimMatcher } from './zim/shelf';
import type { ZimSource } from './zim/source';

function backendOf(served: Served, { words }: Answerer): CheckedBackend {
  const { folder, settings } = served.source;
  async function handle(request: HandleRequest) {
    const shown = await served.responder?.answer(request);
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
  const all: Followed[] = [];
  const candidates: Candidate[] = [];
  const zims: ZimSource[] = [];

  for (const folder of folders) {
    const plugin = folder.path;
    let zim: ZimSource | undefined;
    try {
      const source = describeSource(folder, context.root);
      const served = new Served(source);
      if (source.format === 'zim') {
        const { openZim } = await import('./zim/source');
        zim = await openZim(served, (error) => errors.push({ plugin, error }));
      }
      const answerer = zim ? undefined : await createAnswerer(source);
      const onBuild = () => context.log.info({ plugin }, 'Indexing.');
      const edits = zim ? undefined : new Edits(source, context.root);
      const { index, digest, isBehind, isUpgrade, error } = await updateIndex(source, store, {
        occasion: 'start',
        onBuild,
      });
      // A server that may only read has lost nothing by an index of an earlier revision.
      if (error)
        (isUpgrade ? warnings : errors).push({ plugin, error: failureOf(error, folder, Boolean(index)) });
      else if (isBehind) warnings.push({ plugin, error: behindWarning(source) });
      else
        warnings.push(
          ...badRowsOf(source, index!.summary, BAD_ROWS_SHOWN).map((error) => ({ plugin, error })),
        );
      const pending = isWorthWaitingFor(store, error) ? 'start' : undefined;
      // Any other source may yet be mended.
      if (zim && !index && !pending) continue;
      await served.take(index);
      all.push({ served, edits, pending, digest, version: index?.version });
      if (zim) zims.push(zim);
      if (answerer) candidates.push({ served, need: answerer.need, backend: backendOf(served, answerer) });
    } catch (error) {
      errors.push({ plugin, error: failureOf(error, folder) });
    } finally {
      if (zim && !zims.includes(zim)) await zim.close();
    }
  }

  const closing = new AbortController();
  const matchZims = createZimMatcher(zims);
  let matchSources = createSourceMatcher(candidates);
  const onEdit = () => void (matchSources = createSourceMatcher(candidates));
  void follow(all, { store, log: context.log, signal: closing.signal, onEdit });
  return {
    backends: [...candidates, ...zims].map(({ backend }) => backend),
    errors,
    warnings,
    // An encyclopedia comes after one's own data.
    match: zims.length
      ? (fields) => [...matchSources(fields), ...matchZims(fields)]
      : (fields) => matchSources(fields),
    check: store.check,
    async close() {
      if (closing.signal.aborted) return;
      closing.abort();
      await Promise.all(zims.map((zim) => zim.close()));
      await store.close();
      for (const { served } of all) served.close();
    },
  };
}
