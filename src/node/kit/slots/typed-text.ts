import { fold } from '../../../shared/sentences/fold';
import type { Slot, SlotContext } from '../../../shared/sentences/slot';
import { UNSPACED } from '../../../shared/sentences/tokens';

/** A text that the reader gave a tool to work on. */
export interface TypedText {
  /** Exactly as typed, but for the quotes around it. */
  text: string;
  /** Quotes or a colon set it apart, so it is surely meant as a text. */
  isMarked: boolean;
  /** Its start, for a subtitle. */
  excerpt: string;
}

const QUOTED = /^(?:["“„]([^"“”„]*)["”“]|['‘]([^'‘’]*)['’]|「([^」]*)」)$/;
/** A quote, a bracket or a colon has opened the text already, so a sentence must not take words from after it. */
const HAS_BEGUN = /(?:^|\s)[^\s\p{L}\p{N}:：]|[:：]\s*\S/u;
const IS_CUT_SHORT = /^(?:["“„][^"“”]*|['‘][^'’]*|「[^」]*)$/;
const HAS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');
/** At each place, the longest word that may start there. */
const UNSPACED_WORD = new RegExp(`(?=([${UNSPACED}]{1,4}))`, 'gu');
const IS_NOTATION = /^[ -~]*[/=&<]/;
const LONGEST_EXCERPT = 80;
const NONE = new Set<string>();

/** Capitals and signs show that a text was written out for the tool, where a search about the tool has neither. */
function isTalk(text: string, context: SlotContext): boolean {
  const [talk = NONE, openings = NONE] = [context.words?.('talk'), context.words?.('openings')];
  const typed = text.replace(/\?$/, '').split(/\s+/);
  const others = typed.filter((word) => !talk.has(fold(word)) && !openings.has(fold(word)));
  if (!others.length) return typed.length > 1 || talk.has(fold(typed[0]!));
  if (openings.has(typed[0]!) || /^--?[a-z]+$/.test(typed[0]!)) return true;
  if (others.some((word) => /[^\p{L}\p{N}'’-]/u.test(word))) return false;
  return talk.has(typed[0]!) || (text === text.toLowerCase() && typed.some((word) => talk.has(word)));
}

/**
 * Chinese has no spaces to tell a text from the rest of a search, as in `md5是什么`. So its text must come after a space,
 * and hold no word of `talk`.
 */
function isUnspacedTalk(text: string, before: string, context: SlotContext): boolean {
  if (!HAS_UNSPACED.test(text) || IS_NOTATION.test(text)) return false;
  if (!/\s$/.test(before)) return true;
  const talk = context.words?.('talk') ?? NONE;
  return [...text.matchAll(UNSPACED_WORD)].some(([, ahead = '']) =>
    [...ahead].some((_, last) => talk.has(ahead.slice(0, last + 1))),
  );
}

function excerptOf(text: string): string {
  const characters = [...text];
  return characters.length > LONGEST_EXCERPT ? `${characters.slice(0, LONGEST_EXCERPT).join('')}…` : text;
}

/**
 * A text for a tool to work on, as in `md5 hello`. It refuses talk about the tool, such as `md5 in python`, by the words
 * `talk` and `openings` of the language and of the plugin's file.
 */
export const typedText = (): Slot<TypedText> => ({
  free: true,
  exact: true,
  longest: Infinity,
  read(stretch, context, before = '') {
    const given = stretch.replace(/^[:：]\s+/, '');
    if (HAS_BEGUN.test(before) || IS_CUT_SHORT.test(given)) return undefined;
    const quoted = QUOTED.exec(given)
      ?.slice(1)
      .find((inner) => inner !== undefined);
    const isMarked = quoted !== undefined || given !== stretch || /[:：]$/.test(before.trimEnd());
    if (!isMarked && (isTalk(given, context) || isUnspacedTalk(given, before, context))) return undefined;
    const text = quoted ?? given;
    return { value: { text, isMarked, excerpt: excerptOf(text) } };
  },
});
