import type { Socket } from 'node:net';
import { Worker, type Job } from './worker';

/** A round trip costs more than most jobs do, so under load they travel together. */
const LARGEST_BATCH = 32;

/** Shares some workers out, so that no plugin, however slow, can keep the others waiting. */
export class Pool {
  /** Resolves once every worker has started. */
  readonly ready: Promise<unknown>;
  readonly #workers: Worker[];
  readonly #timeout: number;
  readonly #waiting = new Map<Job['owner'], Job[]>();
  #isScheduled = false;

  /** `replace` has the worker in a slot killed. */
  constructor(sockets: Socket[], timeout: number, replace: (slot: number) => void) {
    this.#timeout = timeout;
    this.#workers = sockets.map(
      (socket, slot) =>
        new Worker(socket, { timeout, replace: () => replace(slot), onIdle: () => this.#schedule() }),
    );
    this.ready = Promise.all(this.#workers.map(({ ready }) => ready));
  }

  run(owner: Job['owner'], message: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (!this.#waiting.has(owner)) this.#waiting.set(owner, []);
      const expires = performance.now() + this.#timeout;
      this.#waiting.get(owner)!.push({ owner, message, expires, resolve, reject });
      this.#schedule();
    });
  }

  close(reason: Error): void {
    for (const job of [...this.#waiting.values()].flat()) job.reject(reason);
    this.#waiting.clear();
    for (const worker of this.#workers) worker.close(reason);
  }

  #schedule(): void {
    if (this.#isScheduled || !this.#waiting.size) return;
    this.#isScheduled = true;
    setImmediate(() => {
      this.#isScheduled = false;
      for (const [owner, jobs] of this.#waiting) this.#dispatch(owner, jobs);
    });
  }

  #dispatch(owner: Job['owner'], jobs: Job[]): void {
    const now = performance.now();
    while (jobs[0] && jobs[0].expires < now)
      jobs.shift()!.reject(new Error('Perl was too busy to begin in time.'));
    // A handle that never returns takes its batch with it, so handles go alone unless there are many.
    const isBatched = !owner || jobs.length > this.#workers.length / 2;
    let worker: Worker | undefined;
    while (jobs.length && (worker = this.#workerFor(owner))) {
      worker.start(jobs.splice(0, isBatched ? LARGEST_BATCH : 1));
    }
    if (!jobs.length) this.#waiting.delete(owner);
  }

  /** An owner gets a worker only while it has fewer than are left. Matching, which every query needs, gets the last. */
  #workerFor(owner: Job['owner']): Worker | undefined {
    const idle = this.#workers.filter(({ isIdle }) => isIdle);
    const held = this.#workers.filter(({ jobs }) => jobs[0] && jobs[0].owner === owner).length;
    return idle.length > Math.max(held, owner ? 1 : 0) ? idle[0] : undefined;
  }
}
