import { afterAll, beforeAll, describe } from 'vitest';
import { hasPostgres, startPostgres } from './postgres';

/** Declares the same tests for both stores. `store` holds the options that choose one, and `isShared` is true for PostgreSQL. */
export function onEachStore(declare) {
  describe('SQLite', () => declare({}, false));
  describe.skipIf(!hasPostgres)('PostgreSQL', () => {
    const store = {};
    let postgres;
    beforeAll(async () => {
      postgres = await startPostgres();
      store.database = postgres.url;
    }, 120_000);
    afterAll(() => postgres?.remove());
    declare(store, true);
  });
}
