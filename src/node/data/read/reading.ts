import type { Row } from '../entry';
import type { Source } from '../source';

/** What a format's reader is given, beside its source. */
export interface Reading {
  /** The setting `encoding`. */
  encoding?: string;
  /** Notes a fault that costs only its own row. */
  report(file: string, line: number | undefined, reason: string): void;
  /** Notes that so many more bytes were read. */
  advance(bytes: number): void;
}

/** Gives a source's rows one at a time. It throws a `SourceError` if nothing can be made of the source. */
export type Reader = (source: Source, reading: Reading) => Iterable<Row>;
