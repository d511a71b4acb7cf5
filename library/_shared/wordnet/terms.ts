// What the dictionary and the thesaurus share in reading a query and in crediting WordNet.
import { tidy } from '../query';

const LONGEST_QUERY = 120;

export const CREDIT = { text: 'WordNet 3.1, Princeton University', href: 'https://wordnet.princeton.edu/' };

/** Tidied, with punctuation that only parts words as spaces. Its case stays. Empty if it is too long to be about a word. */
export const plainWords = (query: string): string =>
  query.length > LONGEST_QUERY
    ? ''
    : tidy(query.replace(/!safeoff\b/i, ''))
        .replace(/["():;,?!]| - |\.$/g, ' ')
        .replace(/(?<!\S)'|(?<!s)'(?!\S)/g, '')
        .replace(/ +/g, ' ')
        .trim()
        .replace(/^(?:please|can you|tell me|give me) | please$/gi, '');

/** What the first phrasing that fits has captured. */
export const termIn = (text: string, phrasings: RegExp[]): string | undefined =>
  phrasings.map((phrasing) => phrasing.exec(text)?.[1]).find(Boolean);

/** The term as it stands, then without `the word`, then without an article: `the hague`, `a la carte`, `a surge`. */
export function readingsOf(term: string): string[] {
  const lower = term.toLowerCase();
  const bare = lower.replace(/^(?:the )?(?:english )?(?:word|term|phrase|idiom|expression) /, '');
  return [...new Set([lower, bare, bare.replace(/^(?:an?|the|to|being) /, '')])].filter((reading) =>
    /^\p{L}[\p{L}\d' .-]*$/u.test(reading),
  );
}
