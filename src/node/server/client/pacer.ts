import type { IncomingHttpHeaders } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Rate } from '../backend/rate';
import { HeldBackError } from '../http-error';
import { firstOf, timeUntil } from './headers';
import type { Ledger, Turn } from './ledger';

const LONGEST_WAIT = 2500;
const LONGEST_PAUSE = 86_400_000;
/** For a 429 that does not say how long. */
const USUAL_PAUSE = 5000;

/** A request that had to connect arrives nearer to the next than it was sent, so each period is taken as longer. */
const withMargin = ({ count, ms }: Rate): Rate => ({ count, ms: Math.ceil(ms + Math.min(ms / 4, 250)) });

/** For how many milliseconds a response asks that its host be left alone. */
export function pauseAskedBy(status: number, headers: IncomingHttpHeaders): number {
  if (status < 400) return 0;
  const value = firstOf(headers['retry-after']) ?? '';
  const asked = /^\d+(\.\d+)?$/.test(value) ? Number(value) * 1000 : timeUntil(value, headers);
  if (asked === undefined) return status === 429 ? USUAL_PAUSE : 0;
  return Math.min(Math.max(0, asked), LONGEST_PAUSE);
}

function refusal({ status, wait }: Turn): HeldBackError {
  const cause = status === 'paused' ? 'it asked for a pause' : 'its "rate_limit" is used up';
  return new HeldBackError(502, `The upstream is not asked for ${Math.ceil(wait / 1000)} s, as ${cause}.`);
}

/** Keeps the requests to each host within its stated rates, and within what it asks for. */
export class Pacer {
  readonly #ledger: Ledger;
  #rates = new Map<string, Rate[]>();

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
  }

  /** A rate that any endpoint states holds for its whole host. */
  setRates(endpoints: Iterable<{ host: string; rates: Rate[] }>): void {
    this.#rates = new Map();
    for (const { host, rates } of endpoints) {
      this.#rates.set(host, [...(this.#rates.get(host) ?? []), ...rates.map(withMargin)]);
    }
  }

  /** Resolves when a request may be sent, with half of `timeLeft` to spare. Else it throws a `HeldBackError`. */
  async waitForTurn(host: string, timeLeft: number): Promise<void> {
    const maxWait = Math.max(0, Math.min(LONGEST_WAIT, timeLeft / 2));
    const turn = await this.#ledger.book(host, this.#rates.get(host) ?? [], maxWait);
    if (turn.status !== 'booked') throw refusal(turn);
    if (!turn.wait) return;
    await sleep(turn.wait);
    // The host may have asked for a pause meanwhile.
    const since = await this.#ledger.book(host, [], 0);
    if (since.status !== 'booked') throw refusal(since);
  }

  async heed(host: string, status: number, headers: IncomingHttpHeaders): Promise<void> {
    const pause = pauseAskedBy(status, headers);
    if (pause) await this.#ledger.pause(host, pause);
  }
}
