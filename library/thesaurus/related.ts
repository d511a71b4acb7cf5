import { createRequire } from 'node:module';
import { isPolite } from '../_shared/wordnet/offence';
import { pointersOf, readSynset, type Sense, type Synset } from '../_shared/wordnet/synsets';

/** An adjective with more satellites is a class, as those of colour are, and they are not alike. */
const MOST_SHADES = 70;

const similarTo = (synset: Synset): Synset[] => pointersOf(synset, 'similar').map(readSynset);
const isAClass = (synset: Synset): boolean =>
  pointersOf(synset, 'similar').length > MOST_SHADES || synset.definition.startsWith('having color');

/** WordNet's other words for a race are often ones that now offend. */
export const isAboutRace = ({ definition }: Synset): boolean =>
  /racial group|African ancestry|skin colou?r|dark[- ]skin|rich in melanin/.test(definition);

const isPlain = (synset: Synset): boolean => !pointersOf(synset, 'usage').length && !isAboutRace(synset);

let lexicon: object | undefined;
const isEveryday = (word: string): boolean =>
  Object.hasOwn((lexicon ??= createRequire(import.meta.url)('wink-lexicon/src/lexicon.js') as object), word);

const offered = (words: string[], { word }: Sense): string[] =>
  [...new Set(words)].filter((other) => other.toLowerCase() !== word.toLowerCase() && isPolite(other));

/** The words of the same meaning, and for an adjective those of a like one. */
export function synonymsOf(sense: Sense): string[] {
  const alike = sense.part === 'adjective' && !isAClass(sense) ? similarTo(sense) : [];
  const words = alike.filter((synset) => !isAClass(synset) && isPlain(synset)).map(({ words }) => words);
  // The first word of each synset is its best known.
  const candidates = [...words.map(([first]) => first!), ...words.flat()];
  return offered([...sense.words, ...candidates.filter(isEveryday), ...candidates], sense);
}

function oppositesOf(synset: Synset, word?: string): string[] {
  return pointersOf(synset, 'antonym', word).flatMap((pointer) => {
    const { words } = readSynset(pointer);
    return [words[pointer.to - 1]!, ...words];
  });
}

/** The opposites that WordNet gives for this very word. */
export const antonymsOf = (sense: Sense): string[] => offered(oppositesOf(sense, sense.word), sense);

/** The opposites of its synonyms, or of the adjective that it is a shade of. */
export function nearAntonymsOf(sense: Sense): string[] {
  const sources = sense.isSatellite ? similarTo(sense).filter((head) => !isAClass(head)) : [sense];
  return offered(
    sources.flatMap((source) => oppositesOf(source)),
    sense,
  );
}
