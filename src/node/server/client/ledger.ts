import { LRUCache } from 'lru-cache';
import type { Rate } from '../backend/rate';

const PAUSED_HOSTS = 10_000;

export interface Turn {
  /** `paused`: the host asked to be left alone. `busy`: its rates allow no request soon enough. */
  status: 'booked' | 'paused' | 'busy';
  /** Milliseconds until a request may be sent. */
  wait: number;
}

/** When each host, or group of hosts, was asked, and when it may next be. No method rejects. */
export interface Ledger {
  /** Takes the next turn that the rates allow, unless it is more than `maxWait` milliseconds away. */
  book(host: string, rates: readonly Rate[], maxWait: number): Promise<Turn>;
  /** Refuses every turn for `ms`, or for as long as an earlier pause lasts. */
  pause(host: string, ms: number): Promise<void>;
}

/** Keeps the time of each request, since a counter or a bucket lets twice the rate through around its refill. */
export class MemoryLedger implements Ledger {
  readonly #pausedUntil = new LRUCache<string, number>({ max: PAUSED_HOSTS });
  /** Oldest first. Only hosts that a back end gives a rate are here. */
  readonly #starts = new Map<string, number[]>();

  pausedFor(host: string): number {
    return Math.max(0, (this.#pausedUntil.get(host) ?? 0) - Date.now());
  }

  /** Notes a request that starts in `wait` milliseconds. */
  record(host: string, rates: readonly Rate[], wait: number): void {
    if (!rates.length) return;
    const starts = this.#starts.get(host) ?? [];
    const forgetBefore = Date.now() - Math.max(...rates.map(({ ms }) => ms));
    starts.push(Date.now() + wait);
    while (starts[0]! < forgetBefore) starts.shift();
    this.#starts.set(host, starts);
  }

  async book(host: string, rates: readonly Rate[], maxWait: number): Promise<Turn> {
    const paused = this.pausedFor(host);
    if (paused) return { status: 'paused', wait: paused };
    const starts = this.#starts.get(host) ?? [];
    const waits = rates.map(({ count, ms }) => (starts.at(-count) ?? -Infinity) + ms - Date.now());
    const wait = Math.max(0, ...waits);
    if (wait > maxWait) return { status: 'busy', wait };
    this.record(host, rates, wait);
    return { status: 'booked', wait };
  }

  async pause(host: string, ms: number): Promise<void> {
    this.#pausedUntil.set(host, Date.now() + Math.max(ms, this.pausedFor(host)));
  }
}
