import { createAnswerer, type Responder } from './match/answerer';
import type { Source } from './source';
import type { Index } from './store/store';

/** Longer than a query that began on an index may take. */
const LAST_QUERY_MS = 5000;

/** A source, and the index that it answers from just now. */
export class Served {
  source: Source;
  index?: Index;
  /** Unset for a ZIM file, which answers in its own way. */
  responder?: Responder;
  readonly #retired = new Set<Index>();
  #isClosed = false;

  constructor(source: Source) {
    this.source = source;
  }

  /** Answers from another index, and with the settings of `source`, from the next query on. */
  async take(index: Index | undefined, source = this.source): Promise<void> {
    let responder: Responder | undefined;
    try {
      if (index && source.format !== 'zim') responder = (await createAnswerer(source)).from(index);
    } catch (error) {
      index?.close();
      throw error;
    }
    if (this.#isClosed) return index?.close();
    const old = this.index;
    Object.assign(this, { source, index, responder });
    if (!old) return;
    this.#retired.add(old);
    setTimeout(() => this.#retired.delete(old) && old.close(), LAST_QUERY_MS).unref();
  }

  close(): void {
    this.#isClosed = true;
    for (const index of [this.index, ...this.#retired]) index?.close();
    this.#retired.clear();
  }
}
