import { stemmer } from 'stemmer';

export interface Emoji {
  emoji: string;
  label: string;
  /** Its label and its other names, each as one key. */
  names: string[];
  labelWords: string[];
  /** Those of its names and keywords. */
  words: Set<string>;
}

const stemsOf = (text: string): string[] => (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).map(stemmer);
const keyOf = (text: string): string => stemsOf(text).join('');

/** Reads `_table.tsv`, which tools/words/emoji.mjs writes. */
export const readTable = (table: string): Emoji[] =>
  table
    .split('\n')
    .slice(1, -1)
    .map((line) => {
      const [emoji = '', label = '', others = ''] = line.split('\t');
      const names = [label, ...others.split(',')].map(keyOf);
      return { emoji, label, names, labelWords: stemsOf(label), words: new Set(stemsOf(line)) };
    });

/** The one of that name comes first, then those with the words in their label, then those with them as keywords. */
export function named(all: Emoji[], name: string): Emoji[] {
  const [key, wanted] = [keyOf(name), stemsOf(name)];
  if (!key) return [];
  const rankOf = ({ names, labelWords, words }: Emoji) =>
    [
      names[0] === key,
      names.includes(key),
      wanted.every((word) => labelWords.includes(word)),
      wanted.every((word) => words.has(word)),
    ].indexOf(true);
  return all.filter((emoji) => rankOf(emoji) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
}

const bare = (emoji: string): string => emoji.replace(/\ufe0f|\p{Emoji_Modifier}/gu, '');

/** A skin tone does not change what it is. */
export const pasted = (all: Emoji[], text: string): Emoji[] =>
  all.filter(({ emoji }) => bare(emoji) === bare(text)).map((found) => ({ ...found, emoji: text }));
