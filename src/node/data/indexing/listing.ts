import type { Article, Listed } from '../entry';
import { wordsOf } from '../match/terms';
import { fullNameOf, impliedNamesOf } from '../names';
import { textOf } from '../show/html';

/** Each server keeps the list in memory, and looks through it for every query. */
const MOST_LISTED = 20_000;
const MOST_WITH_WORDS = 2000;
const READ_CHARACTERS = 2000;

/** Gathers a source's entries for the search in a reader's own words. */
export class Listing {
  /** By name, since a table's rows of one title answer together. */
  #entries?: Map<string, Listed> = new Map();

  add(article: Article, aliases: string[]): void {
    if (!this.#entries) return;
    const { title, html, fields, levels = [], keywords = [], categories = [] } = article;
    const fullName = fullNameOf(article);
    const entry = this.#entries.get(fullName ?? title) ?? { title, fullName };
    const implied = impliedNamesOf(article);
    if (fields?.anchor) entry.isSection = true;
    if (aliases.length) entry.aliases = [...(entry.aliases ?? []), ...aliases];
    if (implied.length) entry.implied = implied;
    if (this.#entries.size <= MOST_WITH_WORDS) {
      const text = [...levels, ...keywords, ...categories, textOf(html.slice(0, READ_CHARACTERS))].join(' ');
      entry.words ??= [...new Set(text.split(/['’]/).flatMap(wordsOf))].join(' ');
    }
    this.#entries.set(fullName ?? title, entry);
    if (this.#entries.size > MOST_LISTED) this.#entries = undefined;
  }

  /** Nothing, if there were too many. */
  get entries(): Listed[] | undefined {
    const all = [...(this.#entries?.values() ?? [])];
    if (!all.length) return undefined;
    return all.length > MOST_WITH_WORDS ? all.map((entry) => ({ ...entry, words: undefined })) : all;
  }
}
