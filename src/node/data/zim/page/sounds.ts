// Takes pronunciations out of a text, with the labels and brackets that they would leave empty.
import { spacedWordsOf } from '../keys';

/** Stands where a pronunciation was. */
export const SOUND = '\ue000';

const UNMARKED = /(?<=^|[\s(])(\/[^/()]{1,60}\/|\[[^[\]]{1,60}\])/g;
const PHONETIC = /[ˈˌːɪʊɑɒɜʃʒʁ]/;
/** `French: ` and the like, directly before one. */
const LABELLED = new RegExp(`(^|[,，] ?)[^,，:：${SOUND}]{0,40}[:：] ?${SOUND}`, 'g');
const INNERMOST = /( ?)([(（])([^()（）]*)([)）])/g;
const BRACKETS_AROUND = new RegExp(`[([（] ?${SOUND}[ ${SOUND}]*[)\\]）]`, 'g');
/** Hides the brackets that are done with, so that those around them come next. */
const [OPEN, CLOSE] = ['\ue002', '\ue003'];

function isOnlySound(part: string, sounds: string[]): boolean {
  const rest = sounds.reduce(
    (words, phrase) => words.replaceAll(phrase, ' '),
    spacedWordsOf(part.replaceAll(SOUND, ' ')),
  );
  return !rest.trim();
}

function cleanClause(clause: string, sounds: string[]): string {
  if (!clause.includes(SOUND)) return isOnlySound(clause, sounds.slice(0, 1)) ? '' : clause;
  const parts = clause.replace(LABELLED, `$1${SOUND}`).split(/, /);
  return parts.filter((part) => !isOnlySound(part, sounds)).join(', ');
}

/** `sounds` are the words that say nothing without a pronunciation. The first of them is an audio link's label. */
export function withoutSounds(text: string, sounds: string[]): string {
  const cleanBrackets = (whole: string, space: string, open: string, inside: string) => {
    const clauses = inside.split(/[;；]/).map((clause) => cleanClause(clause, sounds));
    const kept = clauses.map((clause) => clause.replaceAll(SOUND, '').replace(/^[\s,]+|[\s,]+$/g, ''));
    const joined = kept.filter(Boolean).join(open === '(' ? '; ' : '；');
    if (joined) return open === '(' ? space + OPEN + joined + CLOSE : `${space}（${joined}）`;
    // `f()` had nothing in its brackets to begin with.
    return !space && !inside ? whole : space + SOUND;
  };
  let clean = text.replace(UNMARKED, (found) => (PHONETIC.test(found) ? SOUND : found));
  clean = clean
    .replace(BRACKETS_AROUND, SOUND)
    .replace(INNERMOST, cleanBrackets)
    .replace(INNERMOST, cleanBrackets);
  return clean
    .replace(new RegExp(`( ?${SOUND})+`, 'g'), '')
    .replaceAll(OPEN, '(')
    .replaceAll(CLOSE, ')')
    .replace(/, ?,/g, ',');
}
