import type { Socket } from 'node:net';
import { Worker, type Job } from './worker';

/** A round trip costs more than most jobs do, so handles travel together once this many jobs are unfinished. */
const CROWD = 8;
const LARGEST_BATCH = 32;
/** One slow handle holds up its whole batch, so after this long each is also run alone. */
const BATCH_MS = 200;
/** For how long a plugin stays out of batches after it has cost a worker. */
const APART_MS = 60_000;
/** Owns the handles that go in batches. No package has this name. */
const MIXED = '*';

/** Shares some workers out, so that no plugin, however slow, can keep the others waiting. */
export class Pool {
  /** Resolves once every worker has started. */
  readonly ready: Promise<unknown>;
  readonly #workers: Worker[];
  readonly #timeout: number;
  readonly #waiting = new Map<Job['owner'], Job[]>();
  readonly #apartUntil = new Map<Job['owner'], number>();
  #unfinished = 0;
  #isScheduled = false;
  #closedBy?: Error;

  /** `replace` has the worker in a slot killed. */
  constructor(sockets: Socket[], timeout: number, replace: (slot: number) => void) {
    this.#timeout = timeout;
    this.#workers = sockets.map(
      (socket, slot) =>
        new Worker(socket, {
          timeout,
          replace: () => replace(slot),
          onIdle: () => this.#schedule(),
          onLost: ({ owner }) => this.#apartUntil.set(owner, performance.now() + APART_MS),
        }),
    );
    this.ready = Promise.all(this.#workers.map(({ ready }) => ready));
  }

  get pids(): number[] {
    return this.#workers.flatMap(({ pid }) => pid ?? []);
  }

  /** False once every worker has been given up, and none replaced. */
  get hasWorkers(): boolean {
    return this.#workers.some(({ isIdle, jobs }) => isIdle || jobs.length);
  }

  async run(owner: Job['owner'], message: unknown): Promise<unknown> {
    const now = performance.now();
    const isBatched = ++this.#unfinished >= CROWD && owner && (this.#apartUntil.get(owner) ?? 0) < now;
    try {
      return await new Promise((resolve, reject) => {
        const job = { owner, message, expires: now + this.#timeout, resolve, reject };
        this.#enqueue(isBatched ? this.#inBatch(job) : job);
      });
    } finally {
      this.#unfinished--;
    }
  }

  close(reason: Error): void {
    this.#closedBy = reason;
    for (const job of [...this.#waiting.values()].flat()) job.reject(reason);
    this.#waiting.clear();
    for (const worker of this.#workers) worker.close(reason);
  }

  /** A copy of a job for a batch. The job itself is run if that fails or is late, and the first reply counts. */
  #inBatch(job: Job): Job {
    let isAlone = false;
    const runAlone = () => {
      clearTimeout(patience);
      if (!isAlone) this.#enqueue(job);
      isAlone = true;
    };
    const patience = setTimeout(runAlone, BATCH_MS);
    const resolve = (reply: unknown) => {
      clearTimeout(patience);
      job.expires = 0;
      job.resolve(reply);
    };
    return { ...job, owner: MIXED, expires: performance.now() + BATCH_MS, resolve, reject: runAlone };
  }

  #enqueue(job: Job): void {
    if (this.#closedBy) return job.reject(this.#closedBy);
    if (!this.#waiting.has(job.owner)) this.#waiting.set(job.owner, []);
    this.#waiting.get(job.owner)!.push(job);
    this.#schedule();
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
    let worker: Worker | undefined;
    while (jobs.length && (worker = this.#workerFor(owner))) {
      worker.start(jobs.splice(0, !owner || owner === MIXED ? LARGEST_BATCH : 1));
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
