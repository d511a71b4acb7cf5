import { LRUCache } from 'lru-cache';
import type { Reply } from './entry';

const REMEMBERED = 1000;
const REMEMBERED_MS = 60_000;
/** A call that has failed this often in a row is not made again for a while. */
const TRIES = 3;
const REST_MS = 5000;

interface Failure {
  at: number;
  inARow: number;
  wasSlow: boolean;
  reply: Reply;
}

/** The outages that this server has lately met, by call and by host. */
export class Failures {
  readonly #calls = new LRUCache<string, Failure>({ max: REMEMBERED });
  /** When each host last failed slowly, unless it has answered since. */
  readonly #slowHosts = new Map<string, number>();

  #recent(key: string): Failure | undefined {
    const failure = this.#calls.get(key);
    return failure && Date.now() - failure.at < REMEMBERED_MS ? failure : undefined;
  }

  note(key: string, host: string, reply: Reply, wasSlow: boolean): void {
    const inARow = (this.#recent(key)?.inARow ?? 0) + 1;
    this.#calls.set(key, { at: Date.now(), inARow, wasSlow, reply });
    if (wasSlow) this.#slowHosts.set(host, Date.now());
  }

  forget(key: string, host: string): void {
    this.#calls.delete(key);
    this.#slowHosts.delete(host);
  }

  /** Whether a request is likely to hang. */
  mayHang(key: string, host: string): boolean {
    const sinceHostHung = Date.now() - (this.#slowHosts.get(host) ?? 0);
    return sinceHostHung < REMEMBERED_MS || Boolean(this.#recent(key)?.wasSlow);
  }

  /** The failure to repeat in place of a request, if the call is being rested. */
  resting(key: string): Reply | undefined {
    const failure = this.#recent(key);
    return failure && failure.inARow >= TRIES && Date.now() - failure.at < REST_MS
      ? failure.reply
      : undefined;
  }
}
