import type { SourceError } from '../../../shared/source-error';
import type { Row } from '../entry';
import type { Source } from '../source';

/** What a format's reader is given, beside its source. */
export interface Reading {
  /** The setting `encoding`. */
  encoding?: string;
  /** Notes a fault that costs only its own row. */
  report(file: string, line: number | undefined, reason: string): void;
  /** Notes a file, or a part of one, that is left out on purpose. Those of one reason are listed together. */
  leaveOut(file: string, reason: string, part?: string): void;
  /** Notes how many entries a table gave, and what stopped it. Throws if the last index had better stay. */
  endTable(file: string, entries: number, error?: SourceError): void;
  /** Notes that so many more bytes were read. */
  advance(bytes: number): void;
}

/** Gives a source's rows one at a time. It throws a `SourceError` if nothing can be made of the source. */
export type Reader = (source: Source, reading: Reading) => Iterable<Row>;

/** The same, for one file of a site's own data. */
export type FileReader = (source: Source, file: string, reading: Reading) => Iterable<Row>;
