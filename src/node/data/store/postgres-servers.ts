import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { messageOf } from '../../server/log';

const CONNECT_MS = 3000;
/** Less than a `handle` has, so that there is time to ask another server. */
const QUERY_MS = 900;
const RETRY_MS = 1000;
const POOL_SIZE = 10;

/** A server that reports a fault of one statement, such as a missing table, is still up. */
const isOutage = (error: unknown): boolean =>
  !(error instanceof pg.DatabaseError) || /^(08|28|3D|53300|57P)/.test(error.code ?? '');

/** One PostgreSQL server. */
export class Server {
  readonly #pool: pg.Pool;
  readonly #host: string;
  #outage?: Error;

  constructor(url: string) {
    // The URL itself may hold a password.
    this.#host = /^[^/]*\/\/(?:.*@)?([^/?]*)/.exec(url)?.[1] || 'its socket';
    const settings = {
      max: POOL_SIZE,
      connectionTimeoutMillis: CONNECT_MS,
      keepAlive: true,
      allowExitOnIdle: true,
    };
    this.#pool = new pg.Pool({ connectionString: url, ...settings });
    // A connection that breaks is dropped from the pool, and any statement on it fails by itself.
    this.#pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  }

  async query<Row>(text: string, values: unknown[], timeout: number): Promise<Row[]> {
    const query = { text, values, query_timeout: timeout };
    return this.#attempt(async () => (await this.#pool.query(query)).rows as Row[]);
  }

  /** Runs `work` in one transaction, which a lost connection undoes. */
  async transaction(work: (client: pg.ClientBase) => Promise<void>): Promise<void> {
    const client = await this.#attempt(() => this.#pool.connect());
    try {
      await client.query('BEGIN');
      await work(client);
      await client.query('COMMIT');
      client.release();
    } catch (error) {
      client.release(true);
      throw error;
    }
  }

  /** It does not wait long on a server that hangs. */
  async close(): Promise<void> {
    await Promise.race([this.#pool.end(), sleep(QUERY_MS, undefined, { ref: false })]);
  }

  /** In an outage every request fails at once, so that no other answer waits for it. */
  async #attempt<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#outage) throw this.#outage;
    try {
      return await work();
    } catch (cause) {
      if (!isOutage(cause)) throw cause;
      if (!this.#outage) void this.#awaitRecovery();
      this.#outage = new Error(`PostgreSQL at ${this.#host} does not answer: ${messageOf(cause)}`, { cause });
      throw this.#outage;
    }
  }

  /** The first try is at once, since one slow statement also looks like an outage. */
  async #awaitRecovery(): Promise<void> {
    const probe = { text: 'SELECT 1', query_timeout: QUERY_MS };
    while (!this.#pool.ending) {
      try {
        await this.#pool.query(probe);
        this.#outage = undefined;
        return;
      } catch {
        await sleep(RETRY_MS, undefined, { ref: false });
      }
    }
  }
}

/** The rows from the first of some servers that gives them. */
export async function queryAny<Row>(
  servers: Server[],
  text: string,
  values: unknown[],
  timeout = QUERY_MS,
): Promise<Row[]> {
  let failure: unknown;
  for (const server of servers) {
    try {
      return await server.query<Row>(text, values, timeout);
    } catch (error) {
      failure ??= error;
    }
  }
  throw failure;
}
