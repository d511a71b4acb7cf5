// WordNet 3.1 is of 2011, and most of it is older. These rules leave out the kinds of sense that have not kept.
import { DATED } from './revisions';
import { isProperName, pointersOf, readSynset, type Synset } from './synsets';

/** Of named places, only regions, deserts and the signs of the zodiac do not change their names, sizes or capitals. */
const LASTING_PLACES = ['n08591861', 'n08522594', 'n08703415'];
const ALIVE = /\bborn (?:in )?19\d\d\)|\(19\d\d- ?\)/;
const FORMER_STATE = /\b(?:Czechoslovakia|Yugoslavia|Zaire|Rhodesia|Soviet Union|USSR)\b/;
const IN_THE_PAST = /\b(?:former|formerly|until|was|were|1\d{3})\b/;
/** Countries that have changed their money since. */
const FORMER_MONEY =
  /\b[io]n (?:Bulgaria|Cyprus|Ecuador|El Salvador|Estonia|Guinea-Bissau|Latvia|Lithuania|Madagascar|Malta|Slovakia|Suriname|Tajikistan|Zimbabwe)\b|Tajikistani ruble/;
const DATED_WORDING =
  /\b(?:negro(?:es|id)?|mongoloid|mentally retarded|primitive (?:people|tribe|societ|race)\w*|uncivilized (?:people|tribe)s?)\b/i;

function isPassingName(synset: Synset): boolean {
  if (!isProperName(synset)) return false;
  if (synset.field === 'person') return ALIVE.test(synset.definition);
  if (synset.field !== 'place') return synset.field === 'group';
  return !pointersOf(synset, 'instanceOf').some((kind) => LASTING_PLACES.includes(readSynset(kind).id));
}

export function isDated(synset: Synset): boolean {
  const { definition, field } = synset;
  if (DATED.has(synset.id) || isPassingName(synset) || DATED_WORDING.test(definition)) return true;
  // A creed or an emblem of a former state is still what it was.
  const isOnTheMap =
    ['group', 'place', 'nature', 'person', 'quantity'].includes(field) || /\bspoken\b/.test(definition);
  const isGone = FORMER_STATE.test(definition) || (field === 'quantity' && FORMER_MONEY.test(definition));
  return isOnTheMap && isGone && !IN_THE_PAST.test(definition);
}
