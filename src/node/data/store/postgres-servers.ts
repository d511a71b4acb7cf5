import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { messageOf } from '../../server/log';

const CONNECT_MS = 3000;
/** Less than a `handle` has, so that there is time to ask another server. */
const QUERY_MS = 900;
/** The server ends a statement this long before we would stop waiting. Else it would run on, and hold its connection. */
const CANCEL_MS = 100;
const CHECK_MS = 500;
const RETRY_MS = 1000;
const POOL_SIZE = 10;

/** A server that reports a fault of one statement, such as a missing table, is still up. */
const isOutage = (error: unknown): boolean =>
  !(error instanceof pg.DatabaseError) || /^(08|28|3D|53300|57P)/.test(error.code ?? '');

const PROBE = { text: 'SELECT 1', query_timeout: QUERY_MS };
/** By a statement, since PgBouncer refuses a connection that starts with this setting. */
const SET_TIMEOUT = { text: `SET statement_timeout = ${QUERY_MS - CANCEL_MS}`, query_timeout: QUERY_MS };

const CERTIFICATE_FIX =
  'Unlike psql, Spice checks the certificate with sslmode=require too. Add sslrootcert=FILE to the URL, with the ' +
  "certificate of the server's authority, and use a host name that the server's has. Or write sslmode=no-verify, " +
  'which encrypts without checking.';

function faultOf(cause: unknown): string {
  const { code = '' } = cause as NodeJS.ErrnoException;
  return /CERT|UNABLE_TO_VERIFY/.test(code)
    ? `has a certificate that is not trusted (${code}). ${CERTIFICATE_FIX}`
    : `does not answer: ${messageOf(cause)}`;
}

/** Runs `work` with a time limit of its own for each statement, or none, and releases the client. */
async function inTransaction<Result>(
  client: pg.PoolClient,
  work: (client: pg.ClientBase) => Promise<Result>,
  timeout?: number,
): Promise<Result> {
  const run = (text: string) => client.query(Object.assign({ text }, { query_timeout: timeout }));
  try {
    await run(`BEGIN; SET LOCAL statement_timeout = ${timeout ? timeout - CANCEL_MS : 0}`);
    const result = await work(client);
    await run('COMMIT');
    client.release();
    return result;
  } catch (error) {
    client.release(true);
    throw error;
  }
}

/** One PostgreSQL server. */
export class Server {
  readonly #pool: pg.Pool;
  readonly #host: string;
  #outage?: Error;
  #probing?: Promise<unknown>;

  constructor(url: string) {
    // The URL itself may hold a password.
    this.#host = /^[^/]*\/\/(?:.*@)?([^/?]*)/.exec(url)?.[1] || 'its socket';
    const settings = {
      max: POOL_SIZE,
      connectionTimeoutMillis: CONNECT_MS,
      keepAlive: true,
      allowExitOnIdle: true,
      onConnect: (client: pg.ClientBase) => client.query(SET_TIMEOUT),
    };
    this.#pool = new pg.Pool({ connectionString: url, ...settings });
    // A connection that breaks is dropped from the pool, and any statement on it fails by itself.
    this.#pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  }

  async query<Row>(text: string, values: unknown[], timeout: number): Promise<Row[]> {
    const query = { text, values, query_timeout: timeout };
    const { rows } = await this.#attempt(async () =>
      timeout === QUERY_MS
        ? this.#pool.query(query)
        : inTransaction(await this.#pool.connect(), (client) => client.query(query), timeout),
    );
    return rows as Row[];
  }

  /** Runs `work` in one transaction, which a lost connection undoes. Its statements may take any time. */
  async transaction(work: (client: pg.ClientBase) => Promise<void>): Promise<void> {
    await inTransaction(await this.#attempt(() => this.#pool.connect()), work);
  }

  /** Tries the server. If that takes long, it gives what was known before, and a later call has the result. */
  async isUp(): Promise<boolean> {
    this.#probing ??= this.#attempt(() => this.#pool.query(PROBE))
      .catch(() => {})
      .finally(() => (this.#probing = undefined));
    await Promise.race([this.#probing, sleep(CHECK_MS, undefined, { ref: false })]);
    return !this.#outage;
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
      this.#outage = new Error(`PostgreSQL at ${this.#host} ${faultOf(cause)}`, { cause });
      throw this.#outage;
    }
  }

  /** The first try is at once, since one lost connection also looks like an outage. */
  async #awaitRecovery(): Promise<void> {
    while (!this.#pool.ending) {
      try {
        await this.#pool.query(PROBE);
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
