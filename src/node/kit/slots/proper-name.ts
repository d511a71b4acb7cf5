import { fold } from '../../../shared/sentences/fold';
import type { Slot, SlotContext } from '../../../shared/sentences/slot';
import { word } from './word';

const NAME = /^\p{L}[\p{L}\p{M}\d ,.'’&·-]{0,79}(?<![ ,'’&-])$/u;

/** `my dentist`, `mayor of leeds` and `acme ceo` point to someone without naming them. */
function isDescription(text: string, { words }: SlotContext): boolean {
  const parts = fold(text).split(/[ ,]+/);
  const isIn = (set: string, part = '') => Boolean(words?.(set).has(part));
  return (
    isIn('name_openings', parts[0]) ||
    isIn('name_endings', parts.at(-1)) ||
    isIn('roles', parts.at(-1)) ||
    parts.some(
      (part, at) =>
        isIn('not_in_names', part) ||
        ((isIn('roles', part) || isIn('titles', part)) && isIn('name_openings', parts[at + 1])),
    )
  );
}

/** Words that may be the name of one person or thing. It cannot know that anything has that name. */
export function properName(): Slot<string> {
  const englishWord = word();
  const isOrdinary = (text: string, context: SlotContext) =>
    context.language === 'en' &&
    englishWord
      .read(text, context)
      ?.value.entries.some(({ word, part }) => part !== 'verb' && word === word.toLowerCase());
  return {
    read(text, context) {
      const value = text.replace(/\s+/g, ' ');
      if (!NAME.test(value) || isDescription(value, context) || isOrdinary(value, context)) return undefined;
      return { value };
    },
  };
}
