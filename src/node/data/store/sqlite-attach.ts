import type Database from 'libsql';

/** The schema that holds the file. A statement needs to name it only to create something. */
export const FILE = 'file';

export interface Attached {
  database: Database.Database;
  /** Frees the file at once, and drops what was not committed. */
  close(): void;
}

/**
 * Opens a file as an attachment to an empty database. libsql's `close()` holds a connection's own file until its
 * statements are garbage, and Windows lets no open file be renamed or removed. `DETACH` waits for nothing.
 */
export function attach(Driver: typeof Database, pathOrUrl: string): Attached {
  const database = new Driver(':memory:');
  try {
    database.prepare(`ATTACH ? AS ${FILE}`).run([pathOrUrl]);
  } catch (error) {
    database.close();
    throw error;
  }
  return {
    database,
    close() {
      if (!database.open) return;
      try {
        if (database.inTransaction) database.exec('ROLLBACK');
        database.exec(`DETACH ${FILE}`);
      } catch {
        // A statement that failed may still hold the file, which is then freed with it.
      }
      database.close();
    },
  };
}
