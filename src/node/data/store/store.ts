import { RANKS, type Article, type Entry, type Listed, type Row } from '../entry';
import type { KeyFilter } from '../indexing/filter';
import type { LeftOut } from '../indexing/left-out';
import type { Source } from '../source';

/** Part of each file's and table's name. Raise it when entries, keys, terms, the filter or the tables change. */
export const INDEX_VERSION = 1;
/**
 * Raise this instead when tables and Markdown give more or better rows, in shapes that earlier releases still read.
 * An index of an earlier revision answers, and is built again where its data is.
 */
export const REVISION = 4;

/** A search ranks at most this many documents, so that common words cost no more than a few milliseconds. */
export const MOST_RANKED = 1000;
export const MOST_RESULTS = 20;

export interface Fault {
  /** Relative to the data's folder. */
  file: string;
  line?: number;
  reason: string;
}

/** Where an index in a shared store came from. */
export interface Lineage {
  /** The host and folder of its data. */
  place: string;
  /** The file that was changed last, and when. */
  file: string;
  time: number;
  /** The starts of the digests that came before it, latest first. */
  earlier: string[];
}

export interface IndexSummary {
  stamp: string;
  digest: string;
  /** Unset in the first. */
  revision?: number;
  lineage?: Lineage;
  /** Unset unless it is a site's own data, and small enough. */
  listed?: Listed[];
  entries: number;
  /** The first of `faultCount`. */
  faults: Fault[];
  faultCount: number;
  /** These three are unset before revision 3. How many pages gave entries. */
  pages?: number;
  /** How many entries each table gave, by its file. */
  tables?: Record<string, number>;
  leftOut?: LeftOut[];
}

export interface Stored {
  /** Its number. Rows count from 1, in the order in which they were added. */
  row: number;
  rank: number;
  entry: Entry;
}

export interface Search {
  terms: string[];
  needsAll: boolean;
  /** Leaves the body out. It is asked only with `needsAll`, after a search that was cut. */
  inHeadings: boolean;
}

export interface Ranked {
  articles: Article[];
  /** Whether more documents matched than were ranked. */
  isCut: boolean;
}

/** One source's rows, as they were last built. */
export interface Index {
  /** Differs for each build. */
  version: string;
  summary: IndexSummary;
  filter: KeyFilter;
  /** The rows of a key, in the order that `Row.rank` describes. */
  find(key: string, limit: number): Stored[] | Promise<Stored[]>;
  /** One row of a key, by its number. */
  findRow(key: string, row: number): Stored[] | Promise<Stored[]>;
  search(search: Search): Promise<Ranked>;
  close(): void;
}

export type StoredRow = Omit<Row, 'entry'> & { body: string };

/** A redirect whose target is missing, or is only another redirect. */
export interface LooseRedirect {
  key: string;
  target: string;
  body: string;
  hasTarget: boolean | number;
}

/** Finds them, in the SQL of both stores. It tells a redirect by its rank, which the index of keys holds. */
export const looseRedirectsIn = (table: string): string => `
  SELECT key, target, body, EXISTS (SELECT 1 FROM ${table} b WHERE b.key = a.target) AS "hasTarget"
  FROM ${table} a
  WHERE target IS NOT NULL AND NOT EXISTS (SELECT 1 FROM ${table} b WHERE b.key = a.target AND b.rank < ${RANKS.redirect})
  ORDER BY id LIMIT 50000`;

export interface Writer {
  add(rows: StoredRow[]): void | Promise<void>;
  /** Follows the last `add`. */
  finish(): LooseRedirect[] | Promise<LooseRedirect[]>;
}

export interface Built {
  summary: IndexSummary;
  filter: Uint8Array;
}

export type IsWanted = (current?: IndexSummary) => boolean;

export interface Store {
  /** A source's index, or nothing if it has none of this version. */
  open(source: Source): Promise<Index | undefined>;
  /**
   * Builds a new index beside the old, and swaps it in only once `write` has succeeded. A store that others share
   * asks `isWanted` once its turn has come, as one of them may have built meanwhile.
   */
  replace(source: Source, write: (writer: Writer) => Promise<Built>, isWanted?: IsWanted): Promise<void>;
  /** The `version` of each source's latest index, if it has one. */
  versionsOf(sources: Source[]): Promise<(string | undefined)[]>;
  /** Whether servers with their own copies of the data build in it. */
  isShared?: boolean;
  /** Whether each server that it relies on is up, by name. */
  check?(): Promise<Record<string, boolean>>;
  close(): Promise<void>;
}
