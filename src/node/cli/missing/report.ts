import { forgivingKeyOf } from '../../data/keys';
import type { Logged } from '../../data/logged';
import { isRecord } from '../../server/backend/check';

/** Past so many different texts, the rarest are forgotten, so that a log of any size fits in memory. */
const MOST_COUNTED = 1_000_000;

interface Line extends Logged {
  query: string;
  answers: unknown[];
}

interface Asked {
  query: string;
  count: number;
}

export interface Report {
  queries: number;
  answered: number;
  offered: number;
  unanswered: Asked[];
  onlyOffered: Asked[];
  entries: { source: string; entry: string; count: number }[];
}

class Counts {
  readonly #counts = new Map<string, number>();

  add(text: string): void {
    for (let least = 1; this.#counts.size >= MOST_COUNTED; least *= 2)
      for (const [other, count] of this.#counts) if (count <= least) this.#counts.delete(other);
    this.#counts.set(text, (this.#counts.get(text) ?? 0) + 1);
  }

  top(most: number): [text: string, count: number][] {
    return [...this.#counts].sort((a, b) => b[1] - a[1]).slice(0, most);
  }
}

/** Docker and journald put words of their own before a line. */
function parse(text: string): Line | undefined {
  if (!text.includes('"query"')) return undefined;
  try {
    const line: unknown = JSON.parse(text.slice(text.indexOf('{')));
    const isQuery = isRecord(line) && typeof line.query === 'string' && Array.isArray(line.answers);
    return isQuery ? (line as unknown as Line) : undefined;
  } catch {
    return undefined;
  }
}

/** Counts the queries among a log's lines, and keeps the `most` commonest of each kind. */
export async function reportOn(lines: AsyncIterable<string>, most: number): Promise<Report> {
  const totals = { queries: 0, answered: 0, offered: 0 };
  const [unanswered, onlyOffered, entries] = [new Counts(), new Counts(), new Counts()];
  for await (const text of lines) {
    const line = parse(text);
    const query = line && forgivingKeyOf(line.query);
    if (!query) continue;
    totals.queries++;
    if (!line.answers.length) unanswered.add(query);
    else if (line.offered?.length !== line.answers.length) totals.answered++;
    else {
      totals.offered++;
      onlyOffered.add(query);
    }
    for (const shown of Object.entries(line.entries ?? {})) entries.add(JSON.stringify(shown));
  }
  const queriesOf = (counts: Counts) => counts.top(most).map(([query, count]) => ({ query, count }));
  return {
    ...totals,
    unanswered: queriesOf(unanswered),
    onlyOffered: queriesOf(onlyOffered),
    entries: entries.top(most).map(([shown, count]) => {
      const [source, entry] = JSON.parse(shown) as [string, string];
      return { source, entry, count };
    }),
  };
}
