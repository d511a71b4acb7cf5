import { readdirSync, readFileSync } from 'node:fs';
import { inPackage } from '../../package-root';

type Strings = Record<string, string>;

let byLanguage: Map<string, Strings> | undefined;

function readLanguages(): Map<string, Strings> {
  const read = (file: string) => JSON.parse(readFileSync(inPackage('languages', file), 'utf8'));
  const files = readdirSync(inPackage('languages')).filter((file) => file.endsWith('.json'));
  return new Map(files.map((file) => [file.replace('.json', ''), read(file)]));
}

/** The bar's own texts for a page's `lang`, if we have them. `zh-TW` is written in the script of `zh-Hant`. */
export function stringsFor(tag: string | undefined): Strings | undefined {
  if (!tag || /^en\b/i.test(tag)) return undefined;
  byLanguage ??= readLanguages();
  try {
    const { language, script } = new Intl.Locale(tag.replaceAll('_', '-')).maximize();
    return byLanguage.get(`${language}-${script}`) ?? byLanguage.get(language);
  } catch {
    return undefined;
  }
}
