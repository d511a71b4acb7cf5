import { fold } from '../../../shared/sentences/fold';
import type { Slot, SlotContext } from '../../../shared/sentences/slot';
import { word } from './word';

const NAME = /^\p{L}[\p{L}\p{M}\d ,.'’&·-]{0,79}(?<![ ,'’&-])$/u;

/** What follows the article in `l'architecte`. */
const ELIDED = /(?<=^l)['’].*/;
const HAN = /\p{Script=Han}/u;
const EACH_HAN = /\p{Script=Han}/gu;
const GRAMMAR = ['name_openings', 'name_endings'];
const WORD_LENGTHS = [1, 2, 3, 4];

/** Chinese has no spaces, so its words are looked for inside the text. */
function isDescriptionInChinese(text: string, { words }: SlotContext): boolean {
  const hasAny = (set: string, pieces: string[]) => pieces.some((piece) => words?.(set).has(piece));
  const startingAt = (at: number) => WORD_LENGTHS.map((length) => text.slice(at, at + length));
  const endings = WORD_LENGTHS.map((length) => text.slice(-length));
  return (
    hasAny(
      'name_openings',
      startingAt(0).filter((piece) => HAN.test(piece)),
    ) ||
    hasAny(
      'name_endings',
      endings.filter((piece) => HAN.test(piece)),
    ) ||
    hasAny('roles', endings) ||
    [...text.matchAll(EACH_HAN)].some(({ index }) => hasAny('not_in_names', startingAt(index)))
  );
}

/** `my dentist`, `mayor of leeds` and `acme ceo` point to someone without naming them. */
function isDescription(text: string, context: SlotContext): boolean {
  if (HAN.test(text)) return isDescriptionInChinese(text, context);
  const { words } = context;
  const parts = fold(text).split(/[ ,]+/);
  const isIn = (set: string, part = '') => Boolean(words?.(set).has(part));
  return (
    isIn('name_openings', parts[0]!.replace(ELIDED, '')) ||
    isIn('name_endings', parts.at(-1)) ||
    isIn('roles', parts.at(-1)) ||
    parts.some(
      (part, at) =>
        isIn('not_in_names', part) ||
        ((isIn('roles', part) || isIn('titles', part)) && isIn('name_openings', parts[at + 1])),
    )
  );
}

export interface ProperNameOptions {
  /** Refuses English that is all ordinary words in lower case, as `stop sign` is. That also costs `tiger woods`. */
  strict?: boolean;
}

/** Words that may be the name of one person or thing. It cannot know that anything has that name. */
export function properName({ strict = false }: ProperNameOptions = {}): Slot<string> {
  const englishWord = word();
  const isOrdinary = (text: string, context: SlotContext) =>
    englishWord
      .read(text, context)
      ?.value.entries.some(({ word, part }) => part !== 'verb' && word === word.toLowerCase());
  /** The dictionary has no grammar words. */
  const isPlain = (part: string, context: SlotContext) => {
    if (/^\d+$/.test(part) || GRAMMAR.some((set) => context.words?.(set).has(part))) return true;
    const found = englishWord.read(part, context)?.value;
    return found && !found.mayBeAName && found.entries[0]!.word === found.entries[0]!.word.toLowerCase();
  };
  const isAllPlain = (text: string, context: SlotContext) =>
    text === text.toLowerCase() &&
    text.split(' ').every((part) => isPlain(part, context)) &&
    !englishWord.read(text, context);
  return {
    read(text, context) {
      const value = text.replace(/\s+/g, ' ');
      if (!NAME.test(value) || isDescription(value, context)) return undefined;
      if (context.language !== 'en') return { value };
      return isOrdinary(value, context) || (strict && isAllPlain(value, context)) ? undefined : { value };
    },
  };
}
