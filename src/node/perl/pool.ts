import type { Socket } from 'node:net';
import { Worker, type Job } from './worker';

/** A round trip costs more than most jobs do, so under load they travel together. */
const SMALLEST_BATCH = 4;
const LARGEST_BATCH = 32;
/** A batch of handles that takes longer than this is killed, and its jobs run again one by one. */
const BATCH_MS = 200;
/** For how long a plugin that is also that slow alone stays out of batches. */
const APART_MS = 10_000;
/** Owns the handles that are in a batch, or may join one. No package has this name. */
const MIXED = '*';

/** Shares some workers out, so that no plugin, however slow, can keep the others waiting. */
export class Pool {
  /** Resolves once every worker has started. */
  readonly ready: Promise<unknown>;
  readonly #workers: Worker[];
  readonly #timeout: number;
  readonly #waiting = new Map<Job['owner'], Job[]>();
  readonly #apartUntil = new Map<Job['owner'], number>();
  #isScheduled = false;

  /** `replace` has the worker in a slot killed. */
  constructor(sockets: Socket[], timeout: number, replace: (slot: number) => void) {
    this.#timeout = timeout;
    this.#workers = sockets.map(
      (socket, slot) => new Worker(socket, { replace: () => replace(slot), onIdle: () => this.#schedule() }),
    );
    this.ready = Promise.all(this.#workers.map(({ ready }) => ready));
  }

  run(owner: Job['owner'], message: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const now = performance.now();
      const mayMix = owner && (this.#apartUntil.get(owner) ?? 0) < now;
      this.#enqueue(mayMix ? MIXED : owner, {
        owner,
        message,
        expires: now + this.#timeout,
        resolve,
        reject,
      });
    });
  }

  close(reason: Error): void {
    // First, as a batch that fails puts its jobs back.
    for (const worker of this.#workers) worker.close(reason);
    for (const job of [...this.#waiting.values()].flat()) job.reject(reason);
    this.#waiting.clear();
  }

  #enqueue(queue: Job['owner'], job: Job): void {
    if (!this.#waiting.has(queue)) this.#waiting.set(queue, []);
    this.#waiting.get(queue)!.push(job);
    this.#schedule();
  }

  #schedule(): void {
    if (this.#isScheduled || !this.#waiting.size) return;
    this.#isScheduled = true;
    setImmediate(() => {
      this.#isScheduled = false;
      for (const [queue, jobs] of this.#waiting) this.#dispatch(queue, jobs);
    });
  }

  #dispatch(queue: Job['owner'], jobs: Job[]): void {
    const now = performance.now();
    while (jobs[0] && jobs[0].expires < now)
      jobs.shift()!.reject(new Error('Perl was too busy to begin in time.'));
    if (queue === MIXED && jobs.length < SMALLEST_BATCH) {
      for (const job of jobs.splice(0)) this.#enqueue(job.owner, job);
    }
    let worker: Worker | undefined;
    while (jobs.length && (worker = this.#workerFor(queue))) {
      if (queue === MIXED) worker.start(jobs.splice(0, LARGEST_BATCH).map(this.#inBatch), BATCH_MS);
      else worker.start(jobs.splice(0, queue ? 1 : LARGEST_BATCH), this.#timeout);
    }
    if (!jobs.length) this.#waiting.delete(queue);
  }

  readonly #inBatch = (job: Job): Job => ({ ...job, owner: MIXED, reject: () => this.#retryAlone(job) });

  /** Only this tells which handle held its batch up, if any did: the machine may just have been busy. */
  #retryAlone(job: Job): void {
    const keepApart = () => this.#apartUntil.set(job.owner, performance.now() + APART_MS);
    const slowness = setTimeout(keepApart, BATCH_MS).unref();
    const resolve = (reply: unknown) => {
      clearTimeout(slowness);
      job.resolve(reply);
    };
    this.#enqueue(job.owner, { ...job, resolve });
  }

  /** An owner gets a worker only while it has fewer than are left. Matching, which every query needs, gets the last. */
  #workerFor(owner: Job['owner']): Worker | undefined {
    const idle = this.#workers.filter(({ isIdle }) => isIdle);
    const held = this.#workers.filter(({ jobs }) => jobs[0] && jobs[0].owner === owner).length;
    return idle.length > Math.max(held, owner ? 1 : 0) ? idle[0] : undefined;
  }
}
