// A sense's synonyms and opposites.
import { isDated } from './age';
import { isOffensive, isPolite } from './offence';
import { pointersOf, readSynset, usesAs, type Sense, type Synset } from './synsets';

/** An adjective with more satellites is a class, as those of colour are, and they are not alike. */
const MOST_SHADES = 70;
/** Each costs a search of the index to rank. */
const MOST_RANKED = 30;

const isAClass = (synset: Synset): boolean =>
  pointersOf(synset, 'similar').length > MOST_SHADES || synset.definition.startsWith('having color');

/** WordNet's other words for a race are often ones that now offend. */
const isAboutRace = ({ definition }: Synset): boolean =>
  /racial group|African ancestry|skin colou?r|dark[- ]skin|rich in melanin/.test(definition);

const isPlain = (synset: Synset): boolean =>
  !pointersOf(synset, 'usage').length && !isAboutRace(synset) && !isOffensive(synset) && !isDated(synset);

const linked = (synset: Synset, kind: 'similar' | 'seeAlso'): Synset[] =>
  pointersOf(synset, kind)
    .map(readSynset)
    .filter((other) => !isAClass(other) && isPlain(other));

const offered = (words: string[], sense: Sense): string[] =>
  isAboutRace(sense)
    ? []
    : [...new Set(words)].filter(
        (other) => other.toLowerCase() !== sense.word.toLowerCase() && isPolite(other),
      );

/** The synsets' words, first those that WordNet's authors met in that sense, the more often the earlier. */
function byUse(synsets: Synset[]): string[] {
  // The first word of each synset is its best known.
  const firstsAhead = synsets
    .flatMap((synset) => synset.words.map((word, place) => ({ synset, word, place })))
    .sort((a, b) => a.place - b.place);
  return firstsAhead
    .slice(0, MOST_RANKED)
    .map(({ synset, word }) => ({ word, uses: usesAs(word, synset) }))
    .sort((a, b) => b.uses - a.uses)
    .map(({ word }) => word);
}

/** The words of the same meaning, and for an adjective those of a like one. */
export function synonymsOf(sense: Sense): string[] {
  const hasShades = sense.part === 'adjective' && !isAClass(sense);
  const alike = hasShades ? [...linked(sense, 'seeAlso'), ...linked(sense, 'similar')] : [];
  return offered([...sense.words, ...byUse(alike)], sense);
}

function oppositesOf(synset: Synset, word?: string): string[] {
  return pointersOf(synset, 'antonym', word).flatMap((pointer) => {
    const opposite = readSynset(pointer);
    return isOffensive(opposite) || isDated(opposite)
      ? []
      : [opposite.words[pointer.to - 1]!, ...opposite.words];
  });
}

/** The opposites that WordNet gives for this very word. */
export const antonymsOf = (sense: Sense): string[] => offered(oppositesOf(sense, sense.word), sense);

/** The opposites of its synonyms, or of the adjective that it is a shade of. */
export function nearAntonymsOf(sense: Sense): string[] {
  const sources = sense.isSatellite ? linked(sense, 'similar') : [sense];
  return offered(
    sources.flatMap((source) => oppositesOf(source)),
    sense,
  );
}
