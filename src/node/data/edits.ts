import { messageOf } from '../server/log';
import { stampOf } from './indexing/fingerprint';
import { describeSource, type Source } from './source';

/** Looking at a source's files takes at most one part in so many of the server's time. */
const REST_PER_LOOK = 100;

/** All that an edit can change, or why it cannot be told. */
function stateOf(describe: () => Source): string {
  try {
    const source = describe();
    return JSON.stringify([source.settings, stampOf(source).stamp]);
  } catch (error) {
    return messageOf(error);
  }
}

/** Notices edits by looking, since a network drive or a mounted volume may send no events. */
export class Edits {
  readonly describe: () => Source;
  #known: string;
  #seen: string;
  #nextLook = 0;

  constructor(source: Source, root: string) {
    this.describe = () => describeSource(source.folder, root);
    this.#known = this.#seen = stateOf(() => source);
  }

  /** True once for each edit, when two looks in a row find the same, so that no file is read in the middle of a save. */
  haveSettled(): boolean {
    const start = performance.now();
    if (start < this.#nextLook) return false;
    const before = this.#seen;
    this.#seen = stateOf(this.describe);
    if (this.#seen === this.#known) this.#nextLook = start + REST_PER_LOOK * (performance.now() - start);
    if (this.#seen === this.#known || this.#seen !== before) return false;
    this.#known = this.#seen;
    return true;
  }
}
