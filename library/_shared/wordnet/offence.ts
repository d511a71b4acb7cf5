import { cuss } from 'cuss';
import { labelsOf, sensesOf, type Sense } from './synsets';

const OFFENSIVE_USAGES = ['obscenity', 'ethnic slur', 'disparagement'];
/** WordNet marks many such senses only in their definitions. */
const OFFENSIVE_DEFINITION =
  /\b(?:offensive|obscene|vulgar|derogatory|disparaging) (?:terms?|names?|slang) for|ethnic slur|pejorative today/;
/** The rating by which `cuss` says that a word is likely to be meant as profanity. */
const LIKELY = 2;
/** Insults that neither source is sure of. */
const UNMARKED = ['bitch', 'coon', 'gook', 'queer', 'retard', 'retarded', 'slut', 'whore'];

const ratingOf = (word: string): number => (Object.hasOwn(cuss, word) ? cuss[word]! : 0);

export const isOffensive = (sense: Sense): boolean =>
  OFFENSIVE_DEFINITION.test(sense.definition) ||
  labelsOf(sense, 'usage').some((usage) => OFFENSIVE_USAGES.includes(usage));

/**
 * Whether a word is known mainly as an obscenity or slur. Neither source will do alone: WordNet marks too few, and
 * `cuss` lists such words as `welfare`.
 */
export function isRude(word: string, senses = sensesOf(word)): boolean {
  if (UNMARKED.includes(word)) return true;
  if (!senses.length) return false;
  if (ratingOf(word) === LIKELY) return senses.some(isOffensive) || senses.every(({ uses }) => !uses);
  return ratingOf(word) ? senses.some(isOffensive) : senses.every(isOffensive);
}

/** Whether a word may be offered to someone who did not ask for it. */
export const isPolite = (word: string): boolean =>
  ratingOf(word.toLowerCase()) < LIKELY && !UNMARKED.includes(word);
