// A ZIM file marks nothing as unsafe, so an article is judged by its words.
import type { Found } from './card';
import { spacedWordsOf } from './keys';
import type { Book } from './look-up';

/** The same page without any unsafe items in its lists, and whether the page itself is unsafe. */
export function screen(found: Found, phrases: Book['phrases']): { found: Found; isUnsafe: boolean } {
  const [anywhere, inTitles] = [phrases('unsafe'), phrases('unsafe_titles')];
  const holds = (text: string, some: string[]) => {
    const words = spacedWordsOf(text);
    return some.some((phrase) => words.includes(phrase));
  };
  const isUnsafe = (title: string, text = '') =>
    holds(title, inTitles) || holds(`${title} ${text}`, anywhere);
  const { page, alias = '', lead, others } = found;
  const shown = [...page.opening, ...[lead ?? [], page.facts].flat().map(({ value }) => value)];
  if (isUnsafe(`${page.title} ${alias}`, shown.join(' '))) return { found, isUnsafe: true };
  const meanings = page.meanings.filter(({ title, description }) => !isUnsafe(title, description));
  if (page.meanings.length && !meanings.length) return { found, isUnsafe: true };
  const safeOthers = others.filter((title) => !isUnsafe(title));
  return { found: { ...found, page: { ...page, meanings }, others: safeOthers }, isUnsafe: false };
}
