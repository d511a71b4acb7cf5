import type { PluginFolder } from '../compile/find-plugins';
import type { SourceError } from '../../shared/source-error';
import type { CheckedBackend } from './backend/types';
import type { Matcher } from './engine/triggers';
import type { Logger } from './log';

export interface Problem {
  /** The plugin's path. Unset for a fault of no one plugin, such as one in a `.env` file. */
  plugin?: string;
  error: SourceError;
}

/** Where the data sources' index is kept. */
export interface StoreOptions {
  /** A `postgres://` URL. Default: an SQLite file for each source. */
  database?: string;
  /** The URLs of its replicas, which then take the queries. */
  databaseReplicas?: readonly string[];
  /** The folder of the SQLite files, for sources that are read-only. */
  indexDir?: string;
}

export interface ProviderContext extends StoreOptions {
  /** The plugins' folder. */
  root: string;
  /** The paths of the plugins that `only` named. */
  named: ReadonlySet<string>;
  /** Whether calls go to real upstreams. `query`, `test` and `dev --offline` make none. */
  isLive: boolean;
  handleTimeout: number;
  log: Logger;
}

export interface Provided {
  /** A folder with none is served without a back end. */
  backends: CheckedBackend[];
  errors: Problem[];
  warnings: Problem[];
  match?: Matcher;
  /** Whether each process or server that it relies on is up, by name. It is quick, and never rejects. */
  check?(): Promise<Record<string, boolean>>;
  close(): void | Promise<void>;
}

/** Runs back ends of a kind other than `backend.ts`. */
export interface Provider {
  /** `folders`, with its own plugins added and marked as its own. Every command calls this, so it loads nothing. */
  find(root: string, folders: PluginFolder[]): PluginFolder[];
  /** Starts the back ends of its folders. It is called only if there are any. */
  open(folders: PluginFolder[], context: ProviderContext): Promise<Provided>;
}
