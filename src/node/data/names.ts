// What an entry of one's own data is called, beside its title.
import type { Article } from './entry';
import type { Source } from './source';

const BRACKETED = /^(.+?) ?\(([^()]+)\)$/;
const ABBREVIATION_COLUMN = /^(acronym|abbreviation|abbr\.?|short (name|form))s?$/i;
/** A word and the marks that make it another, as in `C++`, `C#` and `A+`. */
const SYMBOL = /(?<![\p{L}\p{N}])(\p{L}+)([+#]*)(?![\p{L}\p{N}])/gu;

/** Tables and Markdown are a site's own. The other formats have rules that their archives rely on. */
export const isOwnData = ({ format }: Source): boolean => format === 'table' || format === 'markdown';

/** Tells a page or a section from others of its title, such as `Overview (billing)`. A table's row has none. */
export function fullNameOf({ title, fields }: Article): string | undefined {
  if (fields?.path === undefined) return undefined;
  const { path, anchor = '' } = fields;
  return `${title} (${anchor ? `${path} #${anchor}` : path})`;
}

/** What an index's filter holds for a key that several pages or sections have. No query's key has a line break. */
export const sharedMarkOf = (key: string): string => `${key}\nshared`;

/** An entry's title in a list, with its page or its file if another has that title too. */
export function labelAmong(article: Article, all: Article[]): string {
  const { title, levels, fields } = article;
  const twins = all.filter((other) => other !== article && other.title === title);
  if (!twins.length) return title;
  const page = levels?.[0];
  if (page && twins.every((twin) => twin.levels?.[0] !== page)) return `${title} (${page})`;
  const isAloneInFile = twins.every((twin) => twin.fields?.path !== fields?.path);
  return fields?.path && isAloneInFile ? `${title} (${fields.path})` : (fullNameOf(article) ?? title);
}

export const withoutAccents = (text: string): string =>
  /[^\0-~]/.test(text)
    ? text
        .normalize('NFD')
        .replace(/(?<=[a-z])[\u0300-\u036f]+/gi, '')
        .normalize()
    : text;

/** Whether `short` has a capital, and its letters come in that order in `long`, from the first. */
function abbreviates(short: string, long: string): boolean {
  const letters = short.match(/\p{L}/gu) ?? [];
  if (letters.length < 2 || !/^\S{2,12}$/.test(short) || !/\p{Lu}/u.test(short)) return false;
  let from = 0;
  const places = letters.map((letter) => (from = long.toLowerCase().indexOf(letter.toLowerCase(), from) + 1));
  // The X of XML stands for "ex".
  return !places.includes(0) && places[0]! <= 2;
}

/** The names that a title or a column implies: both halves of `Role-Based Access Control (RBAC)`, and `Mercury (planet)` less its note. */
export function impliedNamesOf({ title, facts = [] }: Article): string[] {
  const inColumns = facts.flatMap(([label, value]) =>
    ABBREVIATION_COLUMN.test(label) ? value.split(/[,;|]/) : [],
  );
  const [, outer, inner] = (title.endsWith(')') && BRACKETED.exec(title)) || [];
  if (!outer || !inner) return inColumns;
  const isPair = abbreviates(inner, outer) || abbreviates(outer, inner);
  return [...inColumns, outer, ...(isPair ? [inner] : [])];
}

/** Whether a query and a title have one word with different marks, which a search by words cannot see. */
export function isOtherSymbol(query: string, title: string): boolean {
  if (!/[+#]/.test(query + title)) return false;
  const symbolsIn = (text: string) => [...text.toLowerCase().matchAll(SYMBOL)];
  const inTitle = symbolsIn(title);
  return symbolsIn(query).some(([symbol, word]) => {
    const alike = inTitle.filter((other) => other[1] === word);
    return alike.length > 0 && alike.every(([other]) => other !== symbol);
  });
}
