import { findLanguageFiles } from '../../compile/lang/language-file';
import { AttributeError } from '../backend/attribute-error';
import { checkBackend } from '../backend/check';
import type { Backend, CheckedBackend } from '../backend/types';
import { pathOfModule } from '../call-path';
import { messageOf } from '../log';
import { DEFAULT_LIMITS } from '../limits';
import { loadWordings } from '../sentences/wording';
import type { Answer } from './answer';
import { QueryEngine, type AskOptions } from './engine';

export type NamedBackend = Backend & {
  /** The plugin's path (`lastfm/artist`), or a package name that stands for it (`Lastfm::Artist`). */
  name: string;
  /** The folder that holds its `lang/`, and that the handle's `share` reads. */
  dir?: string;
};

export interface EngineOptions {
  /** Milliseconds to wait for an async `handle`. Default: 2,000. */
  handleTimeout?: number;
  /** Told of each back end that is skipped because it is invalid, throws or takes too long. Default: stderr. */
  onError?(error: Error, name: string): void;
}

export interface Engine {
  /** Resolves to the answers, in order of hits. */
  ask(query: string, options?: AskOptions): Promise<Answer[]>;
}

function pathOf(name: unknown): string {
  if (typeof name !== 'string' || !/^[\p{ID_Continue}$-]+((\/|::)[\p{ID_Continue}$-]+)*$/u.test(name)) {
    throw new AttributeError('name', "must be the plugin's path, such as 'tides' or 'transit/ferry'.");
  }
  const path = name.replaceAll('::', '/');
  return /^[A-Z]/.test(name) ? pathOfModule(path) : path;
}

/**
 * Decides which plugins answer a query. It fetches nothing and needs no server.
 *
 * @example
 * const engine = createEngine([{ name: 'tides', triggers: { start: 'tides' }, handle: (r) => r.remainder }]);
 * const [answer] = await engine.ask('tides dover'); // answer.call is '/js/spice/tides/dover'
 */
export function createEngine(backends: readonly NamedBackend[], options: EngineOptions = {}): Engine {
  const {
    handleTimeout = DEFAULT_LIMITS.handleTimeout,
    onError = (error) => console.error(`spice: ${error.message}`),
  } = options;
  const report = (cause: unknown, name: string) =>
    onError(new Error(`${name}: ${messageOf(cause)}`, { cause }), name);

  const checked = new Map<string, CheckedBackend>();
  backends.forEach((backend, index) => {
    try {
      const { name, dir, ...attributes } = { ...backend };
      const path = pathOf(name);
      if (checked.has(path)) throw new AttributeError('name', 'belongs to an earlier back end. Rename one.');
      const files = dir === undefined ? [] : findLanguageFiles(dir);
      const one = checkBackend(attributes, { path, dir, kind: 'spice' }, files);
      checked.set(path, {
        ...one,
        wordings: loadWordings(files, one.attributes.slots ?? {}, (error) => report(error, path)),
      });
    } catch (error) {
      report(error, backend?.name || `back end ${index + 1}`);
    }
  });
  const engine = new QueryEngine([...checked.values()], {
    handleTimeout,
    onError: (error, { backend }) => report(error, backend.path),
  });
  return { ask: (query, askOptions) => engine.ask(query, askOptions) };
}
