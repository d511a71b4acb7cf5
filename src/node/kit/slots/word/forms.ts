// From an inflected word to the one that WordNet lists.
import type { Part } from './synsets';
import { find } from './table';

const ENDINGS: Record<Part, [ending: RegExp, base: string][]> = {
  noun: [
    [/(?<!s)s$/, ''],
    [/(?<=[sxzo]|[cs]h)es$/, ''],
    [/ies$/, 'y'],
    [/men$/, 'man'],
  ],
  verb: [
    [/(?<!s)s$/, ''],
    [/(?<=[sxzo]|[cs]h)es$/, ''],
    [/ie[sd]$/, 'y'],
    // "singing" is of "sing", though "hoping" is of "hope".
    [/(?<=ng)ing$/, ''],
    [/(?:ed|ing)$/, 'e'],
    [/(?:ed|ing)$/, ''],
    [/([^aeiou])\1(?:ed|ing)$/, '$1'],
  ],
  adjective: [
    [/e(?:r|st)$/, 'e'],
    [/e(?:r|st)$/, ''],
    [/ie(?:r|st)$/, 'y'],
  ],
  adverb: [],
};

/** Of those endings. Most words that are asked about are refused, and this spares them the patterns. */
const LAST_LETTERS = 'sndgrt';

export const irregularBase = (word: string, part: Part): string | undefined =>
  part === 'adverb' ? undefined : find(part, word);

function basesOfWord(word: string, part: Part): string[] {
  const listed = irregularBase(word, part);
  if (listed) return listed === word ? [] : [listed];
  const bases: string[] = [];
  if (!LAST_LETTERS.includes(word.slice(-1))) return bases;
  for (const [ending, replacement] of ENDINGS[part]) {
    if (!ending.test(word) || !/[aeiouy]/.test(word.replace(ending, ''))) continue;
    const base = word.replace(ending, replacement);
    if (base.length > 2) bases.push(base);
  }
  return bases;
}

/** What a term may be a form of, the likeliest first: `gave up` of `give up`, and `ice creams` of `ice cream`. */
export function basesOf(term: string, part: Part): string[] {
  const [firstEnd, lastStart] = [term.indexOf(' '), term.lastIndexOf(' ') + 1];
  if (firstEnd < 0) return basesOfWord(term, part);
  const ofFirst = basesOfWord(term.slice(0, firstEnd), part).map((base) => base + term.slice(firstEnd));
  if (part === 'verb') return ofFirst;
  const ofLast = basesOfWord(term.slice(lastStart), part).map((base) => term.slice(0, lastStart) + base);
  return ofLast.concat(ofFirst);
}

/** `e-mail` and `email`, `well known` and `well-known`. Accents go, as WordNet has none. */
export function spellingsOf(term: string): string[] {
  if (/^[a-z ]*$/.test(term)) return term.includes(' ') ? [term, term.replaceAll(' ', '-')] : [term];
  const plain = term.normalize('NFD').replace(/\p{M}/gu, '');
  return [
    ...new Set([plain, plain.replaceAll('-', ' '), plain.replaceAll(' ', '-'), plain.replaceAll('-', '')]),
  ];
}
