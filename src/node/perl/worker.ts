import type { Socket } from 'node:net';
import { Channel, GREETING } from './channel';

export interface Job {
  /** The package whose handle it runs, or none for matching patterns. */
  owner: string | undefined;
  message: unknown;
  /** When nobody waits for it any more. */
  expires: number;
  resolve(reply: unknown): void;
  reject(error: Error): void;
}

interface WorkerSettings {
  timeout: number;
  /** Has the process killed. Its successor greets on the same socket. */
  replace(): void;
  onIdle(): void;
  /** Told of each job that was running when the process ended or was killed. */
  onLost(job: Job): void;
}

/** Our end of a forked Perl process, and of each that replaces it. */
export class Worker {
  readonly ready: Promise<void>;
  /** False until it has greeted, and from when it is killed until its successor has. */
  isIdle = false;
  jobs: Job[] = [];
  /** Of the process that greeted last, which leads a group. */
  pid?: number;
  readonly #settings: WorkerSettings;
  #channel!: Channel;
  #awaitedId?: number;
  #deadline?: NodeJS.Timeout;

  constructor(socket: Socket, settings: WorkerSettings) {
    this.#settings = settings;
    this.ready = new Promise((greeted) => {
      this.#channel = new Channel(socket, (id, message) => {
        if (id === GREETING) {
          this.pid = (message as { pid: number }).pid;
          greeted();
        }
        this.#receive(id, message);
      });
    });
  }

  start(jobs: Job[]): void {
    const { timeout, replace } = this.#settings;
    this.isIdle = false;
    this.jobs = jobs;
    this.#awaitedId = this.#channel.send(jobs.map(({ message }) => message));
    this.#deadline = setTimeout(() => {
      this.#fail(new Error(`Perl did not finish within ${timeout} ms.`));
      replace();
    }, timeout);
  }

  close(reason: Error): void {
    this.isIdle = false;
    this.#fail(reason);
    this.#channel.close();
  }

  #receive(id: number, replies: unknown): void {
    if (id === GREETING) this.#fail(new Error('its Perl process ended, and has been replaced.'));
    else if (id !== this.#awaitedId) return;
    this.#takeJobs().forEach((job, index) => job.resolve((replies as unknown[])[index]));
    this.isIdle = true;
    this.#settings.onIdle();
  }

  #fail(reason: Error): void {
    for (const job of this.#takeJobs()) {
      this.#settings.onLost(job);
      job.reject(reason);
    }
  }

  #takeJobs(): Job[] {
    clearTimeout(this.#deadline);
    this.#awaitedId = undefined;
    return this.jobs.splice(0);
  }
}
