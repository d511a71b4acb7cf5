import type { StoreOptions } from '../../server/provider';
import type { Store } from './store';

/** The store that some options ask for. Only its own driver is loaded. */
export async function openStore({ database, databaseReplicas = [], indexDir }: StoreOptions): Promise<Store> {
  if (!database) {
    if (databaseReplicas.length)
      throw new Error('--database-replicas needs --database, the URL of their primary.');
    return (await import('./sqlite')).openSqlite(indexDir);
  }
  // The URL may hold a password, so it is not quoted.
  if (![database, ...databaseReplicas].every((url) => /^postgres(ql)?:\/\//.test(url))) {
    throw new Error(
      'a database is given as a URL that starts with postgres://. For SQLite, leave --database out.',
    );
  }
  return (await import('./postgres')).openPostgres(database, databaseReplicas);
}
