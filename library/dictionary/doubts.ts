// Where WordNet has the word, but not what the reader is after.
import { usesOf, type Entry } from '../_shared/wordnet/entries';
import { OUTDATED } from '../_shared/wordnet/outdated';
import { isGivenName, isProperName, sensesOf } from '../_shared/wordnet/synsets';

const wordsIn = (text: string) => new Set(text.split(/\s+/));

/** Their "meaning" is what they stand for. */
const SYMBOLS =
  wordsIn(`life dream dreams name names number numbers color colors colour colours flowers christmas easter
  red orange yellow green blue purple pink black white`);

/** WordNet has no pronouns, prepositions or conjunctions, only their namesakes: `are` is a unit of area. */
const GRAMMAR_WORDS =
  wordsIn(`are but can his its may might must shall she that them then there this who why will does
  above about till while over under`);

const COMMON = 3;

function mayBeAName(word: string): boolean {
  const senses = sensesOf(word);
  if (usesOf(senses.filter((sense) => sense.word === word)) >= COMMON) return false;
  return (senses[0] !== undefined && isProperName(senses[0])) || isGivenName(word);
}

export function isDoubtful(term: string, entries: Entry[], isLoose: boolean): boolean {
  const uses = usesOf(entries.flatMap(({ senses }) => senses));
  if (OUTDATED.has(term) || GRAMMAR_WORDS.has(term)) return true;
  if (term.length < 3) return entries[0]!.part !== 'verb';
  if (!isLoose || term.includes(' ')) return false;
  const mayBeAnAcronym = term.length === 3 && !uses;
  return mayBeAnAcronym || SYMBOLS.has(term) || mayBeAName(term);
}
