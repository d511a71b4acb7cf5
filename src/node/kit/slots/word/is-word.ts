import { remember } from '../../../../shared/kit/remember';
import { basesOf } from './forms';
import { sensesOf } from './synsets';

const PARTS = ['noun', 'verb', 'adjective'] as const;

/** Whether WordNet has a word in lower case, in any of its forms. */
export const isEnglishWord: (word: string) => boolean = remember(
  (word) =>
    sensesOf(word).length > 0 ||
    PARTS.some((part) => basesOf(word, part).some((base) => sensesOf(base, part).length > 0)),
  1000,
);
