import type { Listing } from '../shared/gallery-protocol';
import { exampleAddress } from './address';
import { byId, h } from './dom';
import { showIntro } from './layout';
import { notice, showNotice } from './notices';

const tidy = (text: string): string => text.toLowerCase().trim().replace(/\s+/g, ' ');
const wordsOf = (text: string): string[] => tidy(text).match(/[\p{L}\p{N}]+/gu) ?? [];

export const exampleFor = (query: string, examples: Listing[]): Listing | undefined =>
  examples.find((example) => tidy(example.query) === tidy(query));

/** The examples that share words with a query, the best first; all of them if none does. */
function nearest(query: string, examples: Listing[]): Listing[] {
  const wanted = wordsOf(query);
  const score = (example: Listing) => {
    const words = wordsOf(`${example.query} ${example.title}`);
    return wanted.filter((start) => words.some((word) => word.startsWith(start))).length;
  };
  const found = examples.filter(score).sort((a, b) => score(b) - score(a));
  return found.length ? found : examples;
}

/** What the search box can do with no server. */
export function showStaticSearch(query: string, examples: Listing[]): void {
  showIntro(query, 'No example has this query. Try one of these.');
  showNotice(
    notice(
      'note',
      'This copy of the gallery is static.',
      'It has no server to run triggers or ask an API, so it answers only its examples’ own queries. ',
      'To search for anything, run ',
      h('code', {}, 'npm start'),
      ' in the project.',
    ),
  );
  const cards = nearest(query, examples).map(({ slug, title, query }) =>
    h('li', {}, h('a', { href: exampleAddress(slug) }, h('strong', {}, query), ' ', h('span', {}, title))),
  );
  byId('g-below').replaceChildren(h('ul', 'g-suggestions', ...cards));
}
