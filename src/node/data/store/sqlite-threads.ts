import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';

/** One core is left for the requests that need no search. */
const THREADS = Math.max(1, Math.min(3, availableParallelism() - 1));
/** Past this a search would be answered too late, so it is refused at once. */
const MOST_WAITING = 200;

/** Runs statements that give one row, and frees a file when it is given none, as `attach` does. It is text, so that it runs alike from the source and from a bundle. */
const PROGRAM = `
  const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads');
  const Database = process.getBuiltinModule('node:module').createRequire(workerData)(workerData);
  const files = new Map();
  parentPort.on('message', ({ url, sql, values }) => {
    try {
      if (!sql) {
        const file = files.get(url);
        files.delete(url);
        file?.database.exec('DETACH file');
        file?.database.close();
        return parentPort.postMessage({ row: [] });
      }
      if (!files.has(url)) {
        const database = new Database(':memory:');
        database.prepare('ATTACH ? AS file').run([url]);
        files.set(url, { database, statements: new Map() });
      }
      const { database, statements } = files.get(url);
      if (!statements.has(sql)) statements.set(sql, database.prepare(sql).raw());
      parentPort.postMessage({ row: statements.get(sql).get(values) });
    } catch (error) {
      parentPort.postMessage({ error: error.message });
    }
  });`;

interface Thread {
  worker: Worker;
  /** In the order in which they are answered. */
  waiting: { resolve(row: unknown[]): void; reject(error: Error): void }[];
}

/** Searches run here, so that a slow one holds up no other request. */
export class SearchThreads {
  readonly #threads = new Set<Thread>();
  /** How many open indexes read each file. */
  readonly #readers = new Map<string, number>();
  #isClosed = false;

  /** `driver` is the path of libsql. */
  constructor(readonly driver: string) {}

  /** Opens a file in every thread, which can then read it even after a later build has removed it. */
  async attach(url: string): Promise<void> {
    const threads = this.#running();
    this.#readers.set(url, (this.#readers.get(url) ?? 0) + 1);
    await Promise.all(threads.map((thread) => this.#ask(thread, url, 'SELECT count(*) FROM built', [])));
  }

  /** Frees a file that nothing else reads, after the searches that wait for it. */
  detach(url: string): void {
    const readers = this.#readers.get(url)! - 1;
    if (readers) return void this.#readers.set(url, readers);
    this.#readers.delete(url);
    if (!this.#isClosed) for (const thread of this.#threads) this.#ask(thread, url, '', []).catch(() => {});
  }

  async get(url: string, sql: string, values: unknown[]): Promise<unknown[]> {
    const idlest = this.#running().reduce((a, b) => (b.waiting.length < a.waiting.length ? b : a));
    if (idlest.waiting.length >= MOST_WAITING)
      throw new Error('too many searches are waiting, so this one was dropped.');
    return this.#ask(idlest, url, sql, values);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    // Searches that are under way finish first.
    const ending = [...this.#threads].map(async (thread) => {
      if (thread.waiting.length) await this.#ask(thread, ':memory:', 'SELECT 1', []).catch(() => {});
      await thread.worker.terminate();
    });
    await Promise.all(ending);
  }

  #ask({ worker, waiting }: Thread, url: string, sql: string, values: unknown[]): Promise<unknown[]> {
    worker.ref();
    worker.postMessage({ url, sql, values });
    return new Promise((resolve, reject) => waiting.push({ resolve, reject }));
  }

  #running(): Thread[] {
    if (this.#isClosed) throw new Error('the index was closed during the search.');
    while (this.#threads.size < THREADS) this.#threads.add(this.#start());
    return [...this.#threads];
  }

  #start(): Thread {
    const worker = new Worker(PROGRAM, { eval: true, workerData: this.driver });
    const thread: Thread = { worker, waiting: [] };
    const end = (error: Error) => {
      this.#threads.delete(thread);
      for (const { reject } of thread.waiting.splice(0)) reject(error);
    };
    worker.on('message', ({ row, error }: { row: unknown[]; error?: string }) => {
      const asker = thread.waiting.shift();
      if (!thread.waiting.length) worker.unref();
      if (error === undefined) asker?.resolve(row);
      else asker?.reject(new Error(error));
    });
    worker.on('error', end).on('exit', () => end(new Error('the search thread has ended.')));
    worker.unref();
    return thread;
  }
}
