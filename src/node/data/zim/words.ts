// A ZIM source's words: the package's own language files, and any in the source's `lang/`.
import type { Slot } from '../../../shared/sentences/slot';
import type { Wording } from '../../../shared/sentences/wording';
import type { SourceError } from '../../../shared/source-error';
import { findLanguageFiles } from '../../compile/lang/language-file';
import { inPackage } from '../../package-root';
import { loadWordings } from '../../server/sentences/wording';
import { spacedWordsOf } from './keys';

export type Wordings = Map<string, Wording>;

export function readWordings(dir: string, name: Slot, onFault: (error: SourceError) => void): Wordings {
  const files = [inPackage('languages', 'zim-files'), dir].flatMap(findLanguageFiles);
  return loadWordings(files, { name }, onFault);
}

/**
 * One of the sets of `words`, in a language and in English, each as `spacedWordsOf` gives it. There a hyphen joins a
 * phrase's words, and a star stands for any ending.
 */
export function phrasesOf(wordings: Wordings, language: string, set: string): string[] {
  const written = [...new Set([language, 'en'])].flatMap((tag) => [
    ...(wordings.get(tag)?.words.get(set) ?? []),
  ]);
  return written.map((phrase) =>
    phrase.endsWith('*') ? spacedWordsOf(phrase).trimEnd() : spacedWordsOf(phrase),
  );
}
