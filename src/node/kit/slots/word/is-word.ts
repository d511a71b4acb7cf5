import { basesOf } from './forms';
import { isListed } from './synsets';

const PARTS = ['noun', 'verb', 'adjective'] as const;

/** Whether WordNet has a word in lower case, in any of its forms. */
export const isEnglishWord = (word: string): boolean =>
  isListed(word) || PARTS.some((part) => basesOf(word, part).some((base) => isListed(base, part)));
