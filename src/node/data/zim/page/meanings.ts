import { spacedWordsOf } from '../keys';
import { isAside, isHidden } from './roles';
import { linesOf, shorten } from './text';
import { attributeOf, findAll, findFirst, isTag, type Element, type Parent } from './tree';
import type { PageWords } from './types';

const LONGEST_DESCRIPTION = 100;
const MARKED =
  / (property="mw:PageProp\/disambiguation|id="(disambig(box)?|homonymie|Vorlage_Begriffsklaerung))"/;

export interface Listed {
  href: string;
  description: string;
}

export function isPageOfMeanings(
  html: string,
  title: string,
  first: string,
  { meanings }: PageWords,
): boolean {
  const endsSo = (text: string) => meanings.some((phrase) => spacedWordsOf(text).endsWith(phrase));
  return (
    MARKED.test(html) || (/[:：]$/.test(first) && endsSo(first)) || (title.endsWith(')') && endsSo(title))
  );
}

const isList = isTag('ul', 'ol');

function* itemsOf(root: Parent): Generator<Element> {
  for (const item of findAll(root, isTag('li'), isAside)) {
    yield item;
    yield* itemsOf(item);
  }
}

/** The items that start with a link. One with a link further on is about something that has no article. */
export function* meaningsOf(root: Parent, sounds: string[]): Generator<Listed> {
  for (const item of itemsOf(root)) {
    const link = findFirst(item, isTag('a'), (element) => isList(element) || isHidden(element));
    if (!link) continue;
    const name = linesOf(link, sounds).join(' ');
    const text = linesOf(item, sounds, isList).join(' ');
    const [before, ...after] = text.split(name);
    if (!name || /[\p{L}\p{N}]/u.test(before!)) continue;
    const description = after.join(name).replace(/^[\s,:"”'–—-]+/, '');
    yield { href: attributeOf(link, 'href'), description: shorten(description, LONGEST_DESCRIPTION) };
  }
}
