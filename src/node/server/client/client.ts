import { HttpError } from '../http-error';
import type { Agents } from './agents';
import { decompress } from './decompress';
import { DroppedError, exchange, type Received, type Transfer } from './exchange';
import { locationOf } from './headers';
import { withAgent } from './identity';
import type { Pacer } from './pacer';
import { withoutConditions } from './validators';

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];

function nextHop(hop: Transfer, status: number, location: string): Transfer {
  const from = new URL(hop.origin + hop.path);
  const to = URL.canParse(location, from.href) && new URL(location, from);
  if (!to || !hop.mayRedirect(to, from)) throw new HttpError(502, 'The upstream redirected to another host.');
  return {
    ...hop,
    origin: to.origin,
    path: to.pathname + to.search,
    // A redirect may now lead to another document than the one that was stored, and an older one.
    headers: withoutConditions(hop.headers),
    body: status >= 307 ? hop.body : undefined,
  };
}

/** Makes every request to an upstream, for calls and media alike. */
export class Client {
  constructor(
    readonly agents: Agents,
    readonly pacer: Pacer,
    readonly userAgent: string,
  ) {}

  /** Fetches a whole response, within its limits of time and size. Throws an `HttpError` of 502 or 504. */
  async receive(transfer: Transfer): Promise<Received> {
    const deadline = performance.now() + transfer.timeout;
    let hop = { ...transfer, headers: withAgent(transfer.headers, this.userAgent) };
    for (let count = 0; count <= MAX_REDIRECTS; count++) {
      const { status, headers, bytes } = await this.#sendOrRetry(hop, deadline);
      const location = REDIRECTS.includes(status) && locationOf(headers);
      if (!location) {
        return { status, headers, bytes: await decompress(bytes, headers['content-encoding'], hop.maxBytes) };
      }
      hop = nextHop(hop, status, location);
    }
    throw new HttpError(502, `The upstream redirected more than ${MAX_REDIRECTS} times.`);
  }

  /** An upstream may close an idle connection just as it is reused. A POST may have had its effect all the same. */
  async #sendOrRetry(hop: Transfer, deadline: number): Promise<Received> {
    try {
      return await this.#send(hop, deadline);
    } catch (error) {
      if (error instanceof DroppedError && hop.body === undefined) return this.#send(hop, deadline);
      throw error;
    }
  }

  async #send(hop: Transfer, deadline: number): Promise<Received> {
    const { host } = new URL(hop.origin);
    await this.pacer.waitForTurn(host, deadline - performance.now());
    const agent = this.agents.allowing(hop.timeouts?.connect ?? hop.timeout);
    const received = await exchange(agent, hop, deadline);
    await this.pacer.heed(host, received.status, received.headers);
    return received;
  }
}
