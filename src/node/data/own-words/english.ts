// What WordNet knows of a word in lower case. Other languages have no dictionary here.
import { remember } from '../../../shared/kit/remember';
import { basesOf } from '../../kit/slots/word/forms';
import { usesByPart } from '../../kit/slots/word/synsets';

const PARTS = ['noun', 'verb', 'adjective', 'adverb'] as const;
const REMEMBERED = 20_000;

/** Its commonest part of speech. A name, a site's jargon and a misspelling have none. */
export const partOf = remember((word) => {
  const own = usesByPart(word);
  const uses = PARTS.map((part) =>
    basesOf(word, part).reduce((sum, base) => sum + usesByPart(base)[part], own[part]),
  );
  const most = Math.max(...uses);
  return most ? PARTS[uses.indexOf(most)]! : 'none';
}, REMEMBERED);
