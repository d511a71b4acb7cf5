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
  const { part, senses } = first!;
  return part === 'noun' && senses.length <= (senses[0]!.uses > 2 ? 4 : 3) && term.length > 3 && !mayBeAName;
}

/** With no article, these are products, firms or slang, or ask what something is just now. */
const NOT_THE_WORD =
  wordsIn(`java python ruby rust perl swift slack zoom excel outlook access windows chrome edge safari android apple amazon
  oracle adobe sap steam twitch discord tinder bumble hinge twitter threads signal telegram notion canvas blackboard docker
  git node bootstrap flask pandas spark hive tableau stripe square ripple tether prime alexa gemini copilot bard grok yelp
  indeed uber kindle nest ring sling peacock paramount spectrum cricket chime acorns affirm mint honey wish trump molly
  meta unity blender eclipse maven jest bash shell flash bing yahoo google teams sway drive cash tea cap drip karma
  today tonight tomorrow yesterday time date weather temperature forecast traffic news dinner lunch breakfast supper
  sunset sunrise dawn dusk noon midnight life love nothing something everything anything happening playing going left
  next best mine more due balance heads tails`);

/** Whether `what is` and this word, with no article, asks for a definition. */
export function isAskedAsAWord({ term, typed, entries: [first] }: Word): boolean {
  // WordNet's order of seldom used senses is nearly chance, and `spotting` or `grounding` has newer ones.
  const { senses } = first!;
  if (senses.length > (term.endsWith('ing') ? 1 : 2) && senses[0]!.uses < 2) return false;
  return !NOT_THE_WORD.has(term) && !SYMBOLS.has(term) && !/\d/.test(term) && !/^[A-Z]/.test(typed);
}
