import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { resolve } from 'node:path';
import { messageOf } from '../server/log';
import { createService, hideKeys, type Service } from '../server/service';
import type { Choice } from '../server/site/choose';
import type { StoreOptions } from '../server/provider';
import { isModelWritten, readCatalog } from './catalog';
import { Journal } from './journal';
import { trackModules } from './modules';
import { describeError, problemLine, shownPath } from './problems';
import type { Listing, Mode, Problem } from '../../shared/gallery-protocol';
import { upstreamHooks } from './upstream';
import { describeSilence, toVerdicts } from './verdicts';
import { watchFolder, type Watcher } from './watch';

/** A folder of plugins that is served while it is edited. It emits `change` once an edit has taken effect. */
export class Workspace extends EventEmitter<{ change: [] }> {
  /** Differs after each edit, and between two runs. */
  revision = randomUUID();
  service!: Service;
  readonly dir: string;
  readonly journal: Journal;
  #watcher?: Watcher;
  #loadError: unknown;
  #isLoading = false;
  readonly #edited = new Set<string>();

  constructor(
    dir: string,
    readonly mode: Mode,
    readonly print: (line: string) => void,
    readonly options: Choice & StoreOptions = {},
  ) {
    super();
    this.setMaxListeners(0);
    this.dir = resolve(dir);
    this.journal = new Journal(print);
  }

  async open(): Promise<void> {
    const { dir, mode, journal } = this;
    this.service = await createService(
      // A cached reply would never be recorded.
      { ...this.options, dir, logger: false, rateLimit: 0, cacheBytes: mode === 'record' ? 0 : undefined },
      {
        noBrowserCache: true,
        asksNoUpstream: mode === 'offline',
        onQuery: async (query, outcomes, options) => {
          const { site, nearest } = this.service;
          const verdicts = toVerdicts(dir, site, outcomes);
          if (options.only) return journal.noteSearches(query, verdicts);
          const isSilent = !verdicts.some(({ fired }) => fired);
          const silence = isSilent ? describeSilence(site, await nearest(query, options)) : undefined;
          journal.noteQuery(query, { verdicts, silence });
        },
        onShow: (plugin, { plan }, error) =>
          journal.noteShow(
            plugin,
            Boolean(plan.structuredAnswer),
            error && describeError(dir, this.service.site, error, plugin),
          ),
        ...upstreamHooks({
          mode,
          journal,
          dirOf: (plugin) => this.service.site.plugins.get(plugin)!.folder.dir,
          isModelWritten: (plugin) => isModelWritten(dir, plugin),
          write: (file, text) => this.#watcher?.write(file, text),
        }),
      },
    );
    const forgetModules = trackModules(dir);
    this.#watcher = await watchFolder(
      dir,
      (files) => void this.#reload(files, forgetModules),
      (error) => this.print(`Some edits may go unnoticed: ${messageOf(error)}`),
    );
  }

  /** The examples, and all that keeps a plugin or an example from working. */
  survey(): { examples: Listing[]; problems: Problem[] } {
    const { site } = this.service;
    const { entries, errors } = readCatalog(this.service.options);
    const problems = [
      ...site.errors.map(({ plugin, error }) => describeError(this.dir, site, error, plugin)),
      ...(this.#loadError ? [this.#loadError] : errors).map((error) => describeError(this.dir, site, error)),
    ];
    return { examples: entries.map(({ listing }) => listing), problems };
  }

  printProblems(): void {
    const { site } = this.service;
    for (const problem of this.survey().problems) this.print(`  Error: ${problemLine(problem)}`);
    for (const { error } of site.warnings) {
      this.print(`  Warning: ${problemLine(describeError(this.dir, site, error))}`);
    }
  }

  /** Prints an error that nothing caught, with keys hidden. */
  printStray(error: unknown): void {
    const text = (error as Error)?.stack ?? messageOf(error);
    // It may come while the first load is still running.
    this.print(`\nUncaught: ${this.service ? hideKeys(this.service.site, text) : text}`);
  }

  /** Edits that come while one loads are taken together, next. */
  async #reload(files: string[], forgetModules: () => void): Promise<void> {
    for (const file of files) this.#edited.add(file);
    if (this.#isLoading) return;
    this.#isLoading = true;
    while (this.#edited.size) {
      const [first, ...others] = this.#edited;
      this.#edited.clear();
      forgetModules();
      this.#loadError = await this.service.reload().then(
        () => undefined,
        (error: unknown) => error,
      );
      this.print(
        `\nReloaded: ${shownPath(this.dir, first!)}${others.length ? ` and ${others.length} more` : ''}`,
      );
    }
    this.#isLoading = false;
    this.printProblems();
    this.revision = randomUUID();
    this.emit('change');
  }

  async close(): Promise<void> {
    await this.#watcher?.close();
  }
}
