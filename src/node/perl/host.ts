import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, type Logger } from '../server/log';
import { PerlProcess, type ProcessSettings } from './process';
import type { Declaration, Question, Reply } from './protocol';

const RESTART_MS = 1000;

/** Perl as the plugins see it: it outlasts a module that ends the process, and a process that the system kills. */
export class Host {
  /** False while a new process loads. */
  isServing = false;
  #process: PerlProcess;
  #isClosed = false;

  constructor(readonly settings: ProcessSettings & { log: Logger }) {
    this.#process = new PerlProcess(settings);
  }

  get isUp(): boolean {
    return this.isServing && this.#process.pool.hasWorkers;
  }

  /** What each package declares, or why it did not load. */
  async load(packages: string[]): Promise<Map<string, Reply<Declaration>>> {
    const replies = new Map<string, Reply<Declaration>>();
    for (const name of packages) {
      try {
        replies.set(name, await this.#process.load(name));
      } catch (error) {
        await this.#startAfresh();
        if (this.#isClosed) throw error;
        const others = await this.load(packages.filter((other) => other !== name));
        return others.set(name, { error: messageOf(error) });
      }
    }
    return replies;
  }

  async serve(packages: string[]): Promise<void> {
    await this.#process.serve(packages);
    this.isServing = true;
    void this.#process.ended.then((reason) => this.#recover(packages, reason));
  }

  async ask<Value>(job: Question): Promise<Reply<Value>> {
    if (!this.isServing) throw new Error('Perl is not running.');
    return (await this.#process.pool.run(job.package, job)) as Reply<Value>;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#process.close();
  }

  async #startAfresh(): Promise<void> {
    await this.#process.close();
    if (!this.#isClosed) this.#process = new PerlProcess(this.settings);
  }

  async #recover(packages: string[], reason: unknown): Promise<void> {
    this.isServing = false;
    if (this.#isClosed) return;
    this.settings.log.error({}, `${messageOf(reason)} Starting it again.`);
    await sleep(RESTART_MS, undefined, { ref: false });
    try {
      await this.#startAfresh();
      const replies = await this.load(packages);
      await this.serve(packages.filter((name) => 'value' in replies.get(name)!));
    } catch (error) {
      void this.#recover(packages, error);
    }
  }
}
