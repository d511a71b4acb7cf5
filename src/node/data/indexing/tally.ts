import { resolve } from 'node:path';
import { SourceError } from '../../../shared/source-error';
import type { Entry, Row } from '../entry';
import type { Source } from '../source';
import type { Fault, StoredRow } from '../store/store';
import { KeyFilter } from './filter';

const KEPT_FAULTS = 1000;

/** What a build learns of a source while its rows pass by. */
export class Tally {
  readonly counts = { entries: 0, faults: [] as Fault[], faultCount: 0 };
  /** Every key and term. */
  readonly filter: KeyFilter;
  /** The keys of entries that are shown. A redirect to one of them needs no check in the store, which is slow. */
  readonly #shown: KeyFilter;
  #previous?: Entry;

  constructor(dataBytes: number) {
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
    const isInDoubt = target !== undefined && !this.#shown.has(target);
    return { key, rank, target: isInDoubt ? target : undefined, body: JSON.stringify(entry), terms };
  }

  note(fault: Fault): void {
    if (++this.counts.faultCount <= KEPT_FAULTS) this.counts.faults.push(fault);
  }

  /** A file that is wrong throughout, or that a failed export left empty, must not replace an index that works. */
  refuseEmpty({ base, files, format }: Source, entriesBefore: number): void {
    if (this.counts.entries) return;
    const [first] = this.counts.faults;
    if (first) throw new SourceError(resolve(base, first.file), first.line, first.reason);
    // A Fathead's parser may never have found anything, and its folder still loads.
    if (format !== 'fathead' || entriesBefore) throw new SourceError(files[0]!, 1, 'this has no rows.');
  }
}
