// A plugin's language files, joined to its back end's slots.
import { checkSentence } from '../../../shared/sentences/pattern';
import type { Wording } from '../../../shared/sentences/wording';
import { TemplateError } from '../../../shared/sentences/template';
import { SourceError } from '../../../shared/source-error';
import {
  languageOf,
  readLanguageFile,
  type LanguageFile,
  type ParsedSentence,
} from '../../compile/lang/language-file';
import type { Slots } from '../backend/types';
import { baseOf, languageNamed } from './language';
import { createLinker, locating } from './names';

function checkSet({ set }: ParsedSentence, slots: Slots): void {
  for (const [name, value] of Object.entries(set)) {
    const list = slots[name];
    if (Array.isArray(list) && !list.includes(value))
      throw new TemplateError(
        `"set" gives ${name} the value ${JSON.stringify(value)}. Use one of: ${list.join(', ')}.`,
      );
  }
}

/** `own` add up. `inherited`, the files of `pt` for `pt-BR`, give only their rules, lists and texts. */
function toWording(language: string, own: LanguageFile[], inherited: LanguageFile[], slots: Slots): Wording {
  const files = [...inherited, ...own];
  const rules = new Map([languageNamed(baseOf(language)), ...files].flatMap((file) => [...file.rules]));
  const lists: LanguageFile['lists'] = new Map();
  for (const [name, entries] of files.flatMap((file) => [...file.lists]))
    lists.set(name, [...(lists.get(name) ?? []), ...entries]);
  const words: Wording['words'] = new Map();
  for (const [name, set] of [languageNamed(baseOf(language)), ...files].flatMap((file) => [...file.words]))
    words.set(name, words.has(name) ? new Set([...words.get(name)!, ...set]) : set);
  const link = createLinker({ rules, lists, slots });
  const sentences = own
    .flatMap((file) => file.sentences)
    .map((written) => {
      const pattern = link(written);
      locating(written, () => (checkSentence(pattern), checkSet(written, slots)));
      const { file, line, text, set, sure, setting } = written;
      return { file, line, text, set, sure, setting, pattern };
    });
  return {
    sentences,
    words,
    files: own.map(({ file }) => file),
    texts: Object.assign({}, ...files.map(({ texts }) => texts)),
    examples: own.flatMap(({ examples }) => examples),
    never: own.flatMap(({ never }) => never),
  };
}

/** A plugin's wordings by language. A file with a fault is left out, and costs only itself. */
export function loadWordings(
  paths: string[],
  slots: Slots,
  onFault: (error: SourceError) => void,
): Map<string, Wording> {
  let files = paths.flatMap((path) => {
    try {
      return readLanguageFile(path);
    } catch (error) {
      onFault(
        error instanceof SourceError ? error : new SourceError(path, undefined, (error as Error).message),
      );
      return [];
    }
  });
  const inLanguage = (tag: string) => files.filter(({ language }) => language === tag);
  for (;;) {
    try {
      const tags = [...new Set(files.map(({ language }) => language))];
      return new Map(
        tags.map((tag) => [
          tag,
          toWording(tag, inLanguage(tag), tag === baseOf(tag) ? [] : inLanguage(baseOf(tag)), slots),
        ]),
      );
    } catch (error) {
      if (!(error instanceof SourceError) || !files.some(({ file }) => file === error.file)) throw error;
      onFault(error);
      files = files.filter(({ file }) => file !== error.file);
    }
  }
}

/** The same for files that are known to be sound. Each language is read when it is first needed. */
export function loadWordingsLater(
  paths: string[],
  slots: Slots,
  onFault: (error: SourceError) => void,
): Map<string, Wording> {
  const later = (tag: string): Wording => {
    let loaded: Wording | undefined;
    const related = paths.filter((path) => [tag, baseOf(tag)].includes(languageOf(path)));
    const load = () =>
      (loaded ??= loadWordings(related, slots, onFault).get(tag) ?? toWording(tag, [], [], slots));
    const fields = (['sentences', 'texts', 'words', 'examples', 'never', 'files'] as const).map((field) => [
      field,
      { get: () => load()[field] },
    ]);
    return Object.defineProperties({} as Wording, Object.fromEntries(fields));
  };
  return new Map(paths.map(languageOf).map((tag) => [tag, later(tag)]));
}
