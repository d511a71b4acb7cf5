// Where WordNet has the word, but not what the reader is after.
import type { Word } from 'spice-runtime/kit';

const wordsIn = (text: string) => new Set(text.split(/\s+/));

/** Their "meaning" is what they stand for. */
const SYMBOLS =
  wordsIn(`life dream dreams name names number numbers color colors colour colours flowers christmas easter
  red orange yellow green blue purple pink black white`);

/** WordNet has no pronouns, prepositions or conjunctions, only their namesakes: `are` is a unit of area. */
const GRAMMAR_WORDS =
  wordsIn(`are but can his its may might must shall she that them then there this who why will does
  above about till while over under`);

/** Whether WordNet has only namesakes of the word, or the reader means an abbreviation. */
export function isAnotherWord({ typed, term, entries }: Word, query: string): boolean {
  const isAbbreviation = /^[A-Z]{2,5}$/.test(typed) && /[a-z]/.test(query);
  return isAbbreviation || GRAMMAR_WORDS.has(term) || (term.length < 3 && entries[0]!.part !== 'verb');
}

/** People also ask for the "meaning" of names, symbols and abbreviations. */
export function mayStandForSomething({ term, entries, mayBeAName }: Word): boolean {
  const isRare = entries.every(({ senses }) => senses.every(({ uses }) => !uses));
  return (term.length === 3 && isRare) || SYMBOLS.has(term) || mayBeAName;
}

/** Whether `what is` and this word asks for a definition. It does not where the word has many, or is no noun. */
export function isOneThing({ entries: [first], mayBeAName, term }: Word): boolean {
  return first!.part === 'noun' && first!.senses.length <= 3 && term.length > 3 && !mayBeAName;
}
