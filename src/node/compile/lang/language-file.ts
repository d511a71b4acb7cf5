// A plugin's `lang/<language>.yaml`: how people ask, and what its card says.
import { readdirSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { fold } from '../../../shared/sentences/fold';
import { parseTemplate, TemplateError, type Template } from '../../../shared/sentences/template';
import type { Wording, Written, WrittenSentence } from '../../../shared/sentences/wording';
import { SourceError } from '../../../shared/source-error';
import type { Message } from '../../../shared/text/translate';
import { parseMessage } from './message';
import { YamlValue } from './yaml';

/** The version of this format. A file may say `version: 1`. */
const VERSION = 1;
const KEYS = ['version', 'sentences', 'rules', 'lists', 'words', 'texts', 'examples', 'never'];

export interface WrittenTemplate extends Written {
  template: Template;
}

export type ParsedSentence = WrittenTemplate & Omit<WrittenSentence, 'pattern'>;

export interface LanguageFile extends Pick<Wording, 'texts' | 'words' | 'examples' | 'never'> {
  file: string;
  /** `de`, `pt-BR` */
  language: string;
  sentences: ParsedSentence[];
  rules: Map<string, WrittenTemplate>;
  /** For each list, its values and the words for each. */
  lists: Map<string, [value: string, words: WrittenTemplate][]>;
}

/** The language files in a plugin's folder. */
export function findLanguageFiles(dir: string): string[] {
  const folder = join(dir, 'lang');
  if (
    !statSync(dir, { throwIfNoEntry: false })?.isDirectory() ||
    !statSync(folder, { throwIfNoEntry: false })?.isDirectory()
  )
    return [];
  return readdirSync(folder)
    .filter((name) => /^[^._].*\.ya?ml$/.test(name))
    .sort()
    .map((name) => join(folder, name));
}

export function languageOf(file: string): string {
  const name = basename(file, extname(file)).replaceAll('_', '-');
  if (/^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(name)) return Intl.getCanonicalLocales(name)[0]!;
  throw new SourceError(
    file,
    1,
    `"${name}" is no language's code. Name the file as de.yaml or pt-BR.yaml is.`,
  );
}

export function readTemplate(value: YamlValue, file: string, what: string): WrittenTemplate {
  const text = value.text(what);
  try {
    return { file, line: value.line, text, template: parseTemplate(text) };
  } catch (error) {
    throw error instanceof TemplateError ? value.fault(`in "${text}", ${error.message}`) : error;
  }
}

const plainMap = (value: YamlValue | undefined, what: string): Record<string, unknown> =>
  Object.fromEntries(value?.entries(what).map(([name, one]) => [name, one.plain]) ?? []);

/** `say` may be a list of sentences that share a `set`. */
function readSentences(value: YamlValue, file: string): ParsedSentence[] {
  const isLong = value.isMap && Object.values(value.plain as object).some((member) => member !== null);
  if (!isLong) return [{ ...readTemplate(value, file, 'a sentence'), set: {} }];
  const {
    say,
    set,
    sure,
    if: needs,
  } = Object.fromEntries(value.entries('a sentence', ['say', 'set', 'sure', 'if']));
  if (!say) throw value.fault('this sentence has no words. Add them as "say".');
  if (sure && typeof sure.plain !== 'boolean') throw sure.fault('"sure" must be true or false.');
  if (needs && typeof needs.plain !== 'string') throw needs.fault('"if" must be the name of a setting.');
  const setting = needs?.plain as string | undefined;
  const shared = { setting, set: plainMap(set, '"set"'), sure: sure?.plain as boolean | undefined };
  return (say.isList ? say.list('"say"') : [say]).map((one) => ({
    ...readTemplate(one, file, 'a sentence'),
    ...shared,
  }));
}

function readList(list: YamlValue, file: string, name: string): [string, WrittenTemplate][] {
  const what = `an entry of the list "${name}"`;
  const entries = list.isList
    ? list.list(what).map((one) => [one.text(what), one] as const)
    : list.entries(`the list "${name}"`);
  return entries.map(([value, words]) => [value, readTemplate(words, file, what)]);
}

export const toWordSet = (value: YamlValue | undefined, what: string): Set<string> =>
  new Set(fold(value?.text(what) ?? '').match(/\S+/g));

export const readWords = (sets?: YamlValue): Wording['words'] =>
  new Map(sets?.entries('"words"').map(([name, words]) => [name, toWordSet(words, `the words "${name}"`)]));

/** Texts may be grouped: `{ sky: { clear: ... } }` gives the text `sky.clear`. */
function readTexts(texts: YamlValue, prefix = ''): [string, Message][] {
  return texts.entries('"texts"').flatMap(([name, value]): [string, Message][] => {
    const key = prefix + name;
    const isGroup = value.isMap && !Object.values(value.plain as object).includes(null);
    if (isGroup) return readTexts(value, `${key}.`);
    const text = value.text(`the text "${key}"`);
    try {
      return [[key, parseMessage(text)]];
    } catch (error) {
      const cause = (error as Error).message.replace(/^[A-Z_]+$/, (code) =>
        code.toLowerCase().replaceAll('_', ' '),
      );
      const fix = 'Write a value as {name}, and a plural as {count, plural, one {# day} other {# days}}.';
      throw value.fault(`the text "${key}" is no ICU message: ${cause}. ${fix}`);
    }
  });
}

/** Throws a `SourceError` that names the line of the first fault. */
export function readLanguageFile(file: string): LanguageFile {
  const language = languageOf(file);
  const { version, sentences, rules, lists, words, texts, examples, never } = Object.fromEntries(
    YamlValue.read(file).entries('a language file', KEYS),
  );
  if (version && version.plain !== VERSION)
    throw version.fault(`this Spice reads version ${VERSION} of language files. Upgrade it.`);
  const query = (value: YamlValue) => ({ file, line: value.line, text: value.text('a query') });
  return {
    file,
    language,
    sentences: sentences?.list('"sentences"').flatMap((one) => readSentences(one, file)) ?? [],
    rules: new Map(
      rules?.entries('"rules"').map(([name, one]) => [name, readTemplate(one, file, `the rule <${name}>`)]),
    ),
    lists: new Map(lists?.entries('"lists"').map(([name, list]) => [name, readList(list, file, name)])),
    words: readWords(words),
    texts: Object.fromEntries(texts ? readTexts(texts) : []),
    examples: examples?.isList
      ? examples.list('"examples"').map((one) => ({ ...query(one), slots: {} }))
      : (examples?.entries('"examples"') ?? []).map(([text, slots]) => ({
          file,
          line: slots.line,
          text,
          slots: plainMap(slots, "an example's slots"),
        })),
    never: never?.list('"never"').map(query) ?? [],
  };
}

/** The texts that a plugin's script carries: the English ones, or else its first. A faulty file is reported elsewhere. */
export function readOwnTexts(dir: string): Record<string, Message> | undefined {
  const files = findLanguageFiles(dir);
  const file = files.find((one) => /^en\./.test(basename(one))) ?? files[0];
  try {
    return file === undefined ? undefined : readLanguageFile(file).texts;
  } catch {
    return {};
  }
}
