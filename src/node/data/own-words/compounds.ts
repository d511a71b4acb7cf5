import { addTo } from '../../../shared/lists';

/** A shorter term is too often inside another by chance. */
const SHORTEST_PART = 4;

const runsOf = (term: string): Set<string> =>
  new Set(
    Array.from({ length: term.length - SHORTEST_PART + 1 }, (_, at) => term.slice(at, at + SHORTEST_PART)),
  );

/** Finds the terms that are part of a compound, and the compounds that a term is part of. */
export class Compounds {
  readonly #byRun = new Map<string, string[]>();

  constructor(terms: Iterable<string>) {
    for (const term of terms) for (const run of runsOf(term)) addTo(this.#byRun, run, term);
  }

  kinOf(term: string): string[] {
    const alike = new Set([...runsOf(term)].flatMap((run) => this.#byRun.get(run) ?? []));
    return [...alike].filter((other) => other !== term && (other.includes(term) || term.includes(other)));
  }
}
