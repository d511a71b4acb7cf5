// Which languages a query is tried in, and which one a card is written in.
import { remember } from '../../../shared/kit/remember';
import type { Texts } from '../../../shared/text/translate';
import { baseOf } from './language';
import type { Wording } from '../../../shared/sentences/wording';

const ENGLISH = 'en';
const MOST_LANGUAGES = 20;

/** The tags of an `Accept-Language` header, or a single tag, the preferred first. */
export const tagsOf: (accepted: string) => string[] = remember((accepted) =>
  accepted
    .split(',', MOST_LANGUAGES)
    .flatMap((range) => {
      const [, tag, q = '1'] = /^\s*([a-z][\w-]{1,34})\s*(?:;\s*q=([\d.]+)\s*)?$/i.exec(range) ?? [];
      try {
        return tag && Number(q) > 0
          ? { tag: new Intl.Locale(tag.replaceAll('_', '-')).baseName, weight: Number(q) }
          : [];
      } catch {
        return [];
      }
    })
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag),
);

/** `pt-BR` is served by the files of `pt-BR` and of `pt`. */
const withBases = (tags: readonly string[]): string[] => tags.flatMap((tag) => [tag, baseOf(tag)]);

export interface Preferences {
  /** The reader's. */
  lang?: string;
  pageLang?: string;
}

/** Where a query reads equally well in two, the earlier wins. */
export const languagesToTry = (
  { lang = '', pageLang = '' }: Preferences,
  operators: readonly string[],
): string[] => inOrder(`${lang}\n${pageLang}\n${operators.join()}`);

const inOrder = remember((key) => {
  const [lang = '', pageLang = '', operators = ''] = key.split('\n');
  return [...new Set(withBases([...tagsOf(lang), ...tagsOf(pageLang), ENGLISH, ...tagsOf(operators)]))];
});

const wholeness = new WeakMap<Wording, boolean>();

/** A card is never in two languages, so a language that lacks one of the English texts is not used. */
function isWhole(wording: Wording | undefined, english?: Wording): wording is Wording {
  if (!wording) return false;
  if (!wholeness.has(wording)) {
    const keys = Object.keys(english?.texts ?? {});
    wholeness.set(
      wording,
      Object.keys(wording.texts).length > 0 && keys.every((key) => key in wording.texts),
    );
  }
  return wholeness.get(wording)!;
}

export interface CardTexts extends Texts {
  /** They are the texts that the plugin's script carries. */
  areInScript: boolean;
}

/** A card's texts: in the query's language if that is not English, else the page's, else the reader's. */
export function textsFor(
  wordings: Map<string, Wording> | undefined,
  { lang = '', pageLang = '' }: Preferences,
  readersLocale: string,
  ofQuery?: string,
): CardTexts {
  const english = wordings?.get(ENGLISH);
  const asked = [...tagsOf(pageLang), ...tagsOf(lang)];
  const spoken =
    ofQuery && baseOf(ofQuery) !== ENGLISH
      ? [...asked.filter((tag) => baseOf(tag) === baseOf(ofQuery)), ofQuery]
      : [];
  const wanted = withBases([...spoken, ...asked, ENGLISH, ...(wordings?.keys() ?? [])]);
  const language = wanted.find((tag) => isWhole(wordings?.get(tag), english));
  if (!language) return { locale: readersLocale, messages: {}, areInScript: true };
  const wording = wordings!.get(language)!;
  // The reader's region still decides how numbers and dates are written, where `Intl` knows the pair.
  const locale = `${baseOf(language)}${readersLocale.slice(baseOf(readersLocale).length)}`;
  return { locale, messages: wording.texts, areInScript: wording === english && wording.files.length === 1 };
}
