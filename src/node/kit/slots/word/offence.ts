import { cuss } from 'cuss';
import { DEMEANING, INNOCENT, NOT_OFFERED, RUDE } from './revisions';
import { isKindOf, labelsOf, sensesOf, type Sense, type Synset } from './synsets';

const OFFENSIVE_USAGES = ['obscenity', 'ethnic slur', 'disparagement'];
/** WordNet marks many such senses only in their definitions. */
const OFFENSIVE_DEFINITION =
  /\b(?:offensive|obscene|vulgar|derogatory|disparaging|pejorative|coarse|insulting|uncomplimentary) (?:terms?|names?|slang) (?:of address )?for|ethnic slur|pejorative today/;
const OFFENSIVE_EXAMPLE =
  /\b(?:bitch|shit|fuck|whor|negro|gyps(?:y|ies)|retarded|cripples|crippled soldier|queer|oriental|(?:savage|primitive) people)/i;
/** The rating by which `cuss` says that a word is likely to be meant as profanity. */
const LIKELY = 2;
const UNPLEASANT_WOMAN = ['n10759293'];
/** An unpleasant person, a simpleton, a scoundrel, a reprobate, a prostitute and a person who is greedy or mad. */
const INSULTED = ['n09654651', 'n10618762', 'n10773214', 'n10541917', 'n10505025', 'n10199280', 'n10296461'];

const ratingOf = (word: string): number => (Object.hasOwn(cuss, word) ? cuss[word]! : 0);

/** Whether a sense is a slur or an obscenity. */
export const isOffensive = (sense: Synset & { word?: string }): boolean =>
  DEMEANING.has(sense.id) ||
  OFFENSIVE_DEFINITION.test(sense.definition) ||
  labelsOf(sense, 'usage').some((usage) => OFFENSIVE_USAGES.includes(usage)) ||
  (sense.field === 'person' && isKindOf(sense, UNPLEASANT_WOMAN));

/** Whether a sense is a name to call someone. */
export const isInsult = (sense: Synset): boolean => sense.field === 'person' && isKindOf(sense, INSULTED);

export const isFitExample = (example: string): boolean => !OFFENSIVE_EXAMPLE.test(example);

/**
 * Whether a word is known mainly as an obscenity or slur. Neither source will do alone: WordNet marks too few, and
 * `cuss` lists such words as `welfare`.
 */
export function isRude(word: string, chiefSense: Sense): boolean {
  if (INNOCENT.has(word)) return false;
  if (RUDE.has(word) || isOffensive(chiefSense)) return true;
  const senses = ratingOf(word) ? sensesOf(word) : [];
  return senses.some(isOffensive) || (ratingOf(word) === LIKELY && senses.every(({ uses }) => !uses));
}

/** Whether a word or phrase may be offered to someone who did not ask for it. */
export const isPolite = (phrase: string): boolean =>
  [phrase.toLowerCase(), ...phrase.toLowerCase().split(' ')].every(
    (word) => ratingOf(word) < LIKELY && !RUDE.has(word) && !NOT_OFFERED.has(word),
  );
