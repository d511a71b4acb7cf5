import pg from 'pg';
import { messageOf } from '../../server/log';

const CONNECT_MS = 3000;
/** Less than a `handle` has, so that there is time to ask another server. */
export const QUERY_MS = 900;
/** How long a server that failed is left alone, so that no answer waits on it meanwhile. */
const REST_MS = 5000;
const POOL_SIZE = 10;

/** A server that reports a fault of one statement, such as a missing table, is still up. */
const isOutage = (error: unknown): boolean =>
  !(error instanceof pg.DatabaseError) || /^(08|28|3D|53300|57P)/.test(error.code ?? '');

/** One PostgreSQL server. */
export class Server {
  readonly #pool: pg.Pool;
  readonly #host: string;
  #outage?: { error: Error; until: number };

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

  close(): Promise<void> {
    return this.#pool.end();
  }

  async #attempt<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#outage && Date.now() < this.#outage.until) throw this.#outage.error;
    // While one request finds out whether it is back, the others do not wait.
    if (this.#outage) this.#outage.until = Date.now() + REST_MS;
    try {
      const result = await work();
      this.#outage = undefined;
      return result;
    } catch (cause) {
      this.#outage = undefined;
      if (!isOutage(cause)) throw cause;
      const error = new Error(`PostgreSQL at ${this.#host} does not answer: ${messageOf(cause)}`, { cause });
      this.#outage = { error, until: Date.now() + REST_MS };
      throw error;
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
