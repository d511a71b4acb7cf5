import { relative, resolve } from 'node:path';
import { SourceError } from '../../../shared/source-error';
import type { Entry, Row } from '../entry';
import type { Reading } from '../read/reading';
import type { Source } from '../source';
import type { Fault, IndexSummary, StoredRow } from '../store/store';
import { KeyFilter } from './filter';
import { addLeftOut, type LeftOut } from './left-out';

const KEPT_FAULTS = 1000;
const NO_ROWS = 'this has no rows.';

/** What a build learns of a source while its rows pass by. */
export class Tally {
  readonly counts = {
    entries: 0,
    faults: [] as Fault[],
    faultCount: 0,
    pages: 0,
    tables: {} as Record<string, number>,
    leftOut: [] as LeftOut[],
  };
  /** Every key and term. */
  readonly filter: KeyFilter;
  /** The keys of entries that are shown. A redirect to one of them needs no check in the store, which is slow. */
  readonly #shown: KeyFilter;
  #previous?: Entry;
  #previousPage?: string;
  readonly #last?: IndexSummary;

  /** `last` is the summary of the index that this one is to replace. */
  constructor(dataBytes: number, last?: IndexSummary) {
    this.#last = last;
    this.filter = KeyFilter.forData(dataBytes);
    this.#shown = KeyFilter.forData(dataBytes);
  }

  /** Counts a row, and gives it as it is stored. */
  take({ key, rank, target, entry, terms }: Row): StoredRow {
    this.filter.add(key);
    for (const level of terms ?? []) for (const term of level) this.filter.add(term);
    if (entry.type !== 'redirect' && entry.type !== 'member') {
      this.#shown.add(key);
      // One entry may come under several keys in a row.
      if (entry !== this.#previous) this.counts.entries++;
    }
    this.#previous = entry;
    const page = entry.type === 'article' && entry.fields?.file;
    if (page && page !== this.#previousPage)
      [this.#previousPage, this.counts.pages] = [page, this.counts.pages + 1];
    const isInDoubt = target !== undefined && !this.#shown.has(target);
    return { key, rank, target: isInDoubt ? target : undefined, body: JSON.stringify(entry), terms };
  }

  note(fault: Fault): void {
    if (++this.counts.faultCount <= KEPT_FAULTS) this.counts.faults.push(fault);
  }

  /** What a reader tells its findings to. */
  readingOf({ base, settings }: Source, advance: Reading['advance']): Reading {
    const report: Reading['report'] = (file, line, reason) =>
      this.note({ file: relative(base, file), line, reason });
    return {
      encoding: settings.encoding,
      advance,
      report,
      leaveOut: (file, reason, part) =>
        addLeftOut(this.counts.leftOut, reason, relative(base, file) + (part ? ` (${part})` : '')),
      endTable: (file, entries, error) => {
        const name = relative(base, file);
        this.counts.tables[name] = entries;
        if (entries && !error) return;
        const first = this.counts.faults.find((fault) => fault.file === name);
        const failure = error ?? new SourceError(file, first?.line ?? 1, first?.reason ?? NO_ROWS);
        // A bad save of one table among several must not cost the rows that it had.
        if (this.#last?.tables?.[name]) throw failure;
        if (error || !first) report(file, failure.line, failure.reason);
      },
    };
  }

  /** A file that is wrong throughout, or that a failed export left empty, must not replace an index that works. */
  refuseEmpty({ base, files, format }: Source, entriesBefore: number): void {
    if (this.counts.entries) return;
    const [first] = this.counts.faults;
    if (first) throw new SourceError(resolve(base, first.file), first.line, first.reason);
    const [left] = this.counts.leftOut;
    if (left)
      throw new SourceError(base, undefined, `all is left out, as is ${left.names[0]}: ${left.reason}.`);
    // A Fathead's parser may never have found anything, and its folder still loads.
    if (format !== 'fathead' || entriesBefore) throw new SourceError(files[0]!, 1, NO_ROWS);
  }
}
