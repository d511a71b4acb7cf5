import { decodeHTMLAttribute } from 'entities';
import { parse } from 'parse5';
import { tidy } from '../../keys';
import { LIMITS } from '../../limits';
import { isPage, titleOf, type Archive, type Item } from '../file/archive';
import type { Contents } from '../file/content';
import { creditOf } from './credit';
import { factsOf, pictureOf, scopeOf } from './infobox';
import { placeOf, type Place } from './links';
import { isPageOfMeanings, meaningsOf } from './meanings';
import { openingOf, paragraphsOf } from './opening';
import { attributeOf, findFirst, type Parent } from './tree';
import type { Meaning, Page, PageWords } from './types';

const LARGEST_PAGE = 16 * 2 ** 20;
/** Characters. No more of a page is parsed. */
const MOST_PARSED = 300_000;
/** A picture travels inside its answer. */
const LARGEST_PICTURE = 100_000;
const MOST_MEANINGS = 8;
const MOST_LINKS_TRIED = 60;
/** A redirect to a section has to be a small page of its own. */
const LONGEST_REDIRECT = 4000;
const REFRESH = /<meta\s+http-equiv="refresh"\s+content="\d+; ?url=(?:'([^"]*)'|([^"]*))"/i;
/** By their first bytes, since Kiwix keeps a picture's name when it converts it. */
const PICTURES = { png: /^\x89PNG/, jpeg: /^\xff\xd8\xff/, gif: /^GIF8/, webp: /^RIFF[^]{4}WEBP/ };

/** The page at the end of both kinds of redirect. */
async function open(contents: Contents, path: string): Promise<(Place & { html: string }) | undefined> {
  const { archive } = contents;
  const item = archive.follow(archive.find(archive.articles, path), LIMITS.hops);
  let place: Place | undefined = item && { item };
  for (let hops = 0; place && isPage(place.item) && hops <= LIMITS.hops; hops++) {
    const html: string = (await contents.of(place.item, LARGEST_PAGE))?.toString() ?? '';
    const refresh = html.length < LONGEST_REDIRECT && REFRESH.exec(html);
    if (!refresh) return { ...place, html };
    place = placeOf(archive, place.item, decodeHTMLAttribute(refresh[1] ?? refresh[2]!));
  }
  return undefined;
}

function treeOf(html: string): Parent {
  const document = parse(html.slice(0, MOST_PARSED));
  return findFirst(document, (element) => attributeOf(element, 'id') === 'mw-content-text') ?? document;
}

/** Most of a long article need not be parsed. */
function leadOf(html: string): string {
  const end = html.indexOf('<h2', Math.max(0, html.indexOf('id="mw-content-text"')));
  return end < 0 ? html : html.slice(0, end);
}

/** What stands between a section's heading and the next. */
function sectionOf(html: string, id: string): string {
  const at = html.indexOf(` id="${id.replaceAll(' ', '_').replaceAll('&', '&amp;')}"`);
  if (at < 0) return '';
  const rest = html.slice(at, at + MOST_PARSED);
  const headingEnd = rest.search(/<\/h\d>/);
  const isInHeading = headingEnd >= 0 && !/<(p|h\d)\b/.test(rest.slice(0, headingEnd));
  return isInHeading ? rest.slice(headingEnd).split(/<h\d/, 1)[0]! : '';
}

function listMeanings(archive: Archive, from: Item, html: string, sounds: string[]): Meaning[] {
  const meanings = new Map<number, Meaning>();
  let tried = 0;
  for (const { href, description } of meaningsOf(treeOf(html), sounds)) {
    const item = placeOf(archive, from, href)?.item;
    if (item && isPage(item) && item.number !== from.number && !meanings.has(item.number))
      meanings.set(item.number, { title: tidy(titleOf(item)), description });
    if (meanings.size === MOST_MEANINGS || ++tried === MOST_LINKS_TRIED) break;
  }
  return [...meanings.values()];
}

async function readPicture(contents: Contents, from: Item, src?: string): Promise<string | undefined> {
  const bytes = src && (await contents.of(placeOf(contents.archive, from, src)?.item, LARGEST_PICTURE));
  if (!bytes) return undefined;
  const type = Object.entries(PICTURES).find(([, start]) => start.test(bytes.toString('latin1', 0, 12)))?.[0];
  return type && `data:image/${type};base64,${bytes.toString('base64')}`;
}

/** What a card needs of the article at a path. Nothing, if it has nothing to show. */
export async function readPage(
  contents: Contents,
  path: string,
  words: PageWords,
): Promise<Page | undefined> {
  const found = await open(contents, path);
  if (!found) return undefined;
  const { item, section, html } = found;
  const { sounds } = words;
  const title = tidy(titleOf(item));
  const page: Page = { title, opening: [], facts: [], meanings: [], ...creditOf(html) };
  const openingIn = (root: Parent) => openingOf(paragraphsOf(root, sounds));

  if (section) {
    const opening = openingIn(treeOf(sectionOf(html, section)));
    const url = page.url && `${page.url}#${encodeURIComponent(section)}`;
    const heading = `${title} › ${tidy(section.replaceAll('_', ' '))}`;
    return opening.length ? { ...page, title: heading, opening, url } : undefined;
  }
  const lead = treeOf(leadOf(html));
  const first = paragraphsOf(lead, sounds).next().value;
  if (isPageOfMeanings(html, title, first ?? '', words)) {
    const meanings = listMeanings(contents.archive, item, html, sounds);
    return meanings.length ? { ...page, meanings } : undefined;
  }
  // Some pages start with a heading.
  const root = first ? lead : treeOf(html);
  const opening = openingIn(root);
  if (!opening.length) return undefined;
  // A damaged picture does not cost its article.
  const picture = await readPicture(contents, item, pictureOf(root)).catch(() => undefined);
  return { ...page, opening, facts: factsOf(root, words), scope: scopeOf(root, sounds), picture };
}
