import type { IncomingHttpHeaders } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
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

interface Paced {
  host: string;
  rates: Rate[];
  rateGroup?: string;
}

/** Keeps the requests to each host, or group of hosts, within its stated rates, and within what it asks for. */
export class Pacer {
  readonly #ledger: Ledger;
  /** The group of a host. Two groups that share a host are one, so a group may have a group too. */
  #groups = new Map<string, string>();
  #rates = new Map<string, Rate[]>();

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
  }

  /** A rate that any endpoint states holds for its whole host, and for the others of that host's group. */
  setRates(all: Iterable<Paced>): void {
    const endpoints = [...all];
    [this.#groups, this.#rates] = [new Map(), new Map()];
    for (const { host, rateGroup } of endpoints) {
      if (!rateGroup) continue;
      // No host has a slash.
      const [member, group] = [this.#accountOf(host), this.#accountOf(`group/${rateGroup}`)];
      if (member !== group) this.#groups.set(member, group);
    }
    for (const { host, rates } of endpoints) {
      const account = this.#accountOf(host);
      const known = this.#rates.get(account) ?? [];
      const isNew = (rate: Rate) => !known.some((other) => isDeepStrictEqual(rate, other));
      this.#rates.set(account, [...known, ...rates.map(withMargin).filter(isNew)]);
    }
  }

  /** Resolves when a request may be sent, with half of `timeLeft` to spare. Else it throws a `HeldBackError`. */
  async waitForTurn(host: string, timeLeft: number): Promise<void> {
    const account = this.#accountOf(host);
    const maxWait = Math.max(0, Math.min(LONGEST_WAIT, timeLeft / 2));
    const turn = await this.#ledger.book(account, this.#rates.get(account) ?? [], maxWait);
    if (turn.status !== 'booked') throw refusal(turn);
    if (!turn.wait) return;
    await sleep(turn.wait);
    // The host may have asked for a pause meanwhile.
    const since = await this.#ledger.book(account, [], 0);
    if (since.status !== 'booked') throw refusal(since);
  }

  async heed(host: string, status: number, headers: IncomingHttpHeaders): Promise<void> {
    const pause = pauseAskedBy(status, headers);
    if (pause) await this.#ledger.pause(this.#accountOf(host), pause);
  }

  /** The name under which the ledger counts a host's requests. */
  #accountOf(name: string): string {
    const group = this.#groups.get(name);
    return group ? this.#accountOf(group) : name;
  }
}
