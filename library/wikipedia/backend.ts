import { optional, properName, readerOf, text, word } from 'spice-runtime/kit';
import { defineSpice, type HandleRequest, type SpiceBackend } from 'spice-runtime/server';

interface Page {
  pageid: number;
  ns: number;
  title: string;
  description?: string;
  extract?: string;
  thumbnail?: { source: string };
  pageprops?: { disambiguation?: string };
}

interface Reply {
  batchcomplete?: boolean;
  query?: { pages?: Page[]; redirects?: { from?: string; tofragment?: string }[] };
}

/** An argument cannot choose a host, so each edition but the English is a further endpoint. */
const EDITIONS = 'ar cs da de el es fa fi fr he hi hu id it ja ko nl no pl pt ro ru sv th tr uk vi zh'.split(
  ' ',
);
const NORWEGIAN = /^n[bn]$/;
const ARTICLES = 0;
const LONGEST_TITLE = 150;
/** The description of a song, a film or a book starts with its year. */
const A_WORK = /^\d{4} /;
/** A life's article starts with its dates. */
const A_LIFE = /^[^]{0,200}\d{3}/;
const HAN = /\p{Script=Han}/u;

const englishWord = word();

// https://www.mediawiki.org/wiki/API:Search: `nearmatch` finds a title in any case, and no article that only mentions it.
const endpointOf = (edition: string) =>
  ({
    to:
      `https://${edition}.wikipedia.org/w/api.php?action=query&format=json&formatversion=2&redirects=1` +
      '&generator=search&gsrwhat=nearmatch&gsrlimit=1&gsrsearch=$1' +
      '&prop=extracts|description|pageimages|pageprops&ppprop=disambiguation' +
      '&exintro=1&explaintext=1&exchars=1200&piprop=thumbnail&pithumbsize=250',
    public_route: true,
    wrap_jsonp_callback: true,
    proxy_cache_valid: '200 1d',
    rate_limit: '200/min',
    // Wikimedia counts by client, whatever the edition.
    rate_group: 'wikimedia',
    stale_for: '1w',
    needs_contact: true,
    // MediaWiki reports its errors with the status 200.
    accept: (body) => Boolean((body as Reply | null)?.batchcomplete),
  }) satisfies SpiceBackend;

/** A card is English for want of other texts, so English says nothing about the reader. */
function editionFor(request: Pick<HandleRequest, 't' | 'lang' | 'loc'>): string {
  const languages = [request.t.locale, readerOf(request).locale].map((locale) =>
    locale.split('-')[0]!.replace(NORWEGIAN, 'no'),
  );
  return languages.find((language) => EDITIONS.includes(language)) ?? 'en';
}

function articleIn({ query }: Reply): Page | undefined {
  const page = query?.pages?.[0];
  // A title that leads to a section would show the opening of some wider article.
  if (query?.redirects?.some(({ tofragment }) => tofragment)) return undefined;
  return page?.extract && page.ns === ARTICLES && page.pageprops?.disambiguation === undefined
    ? page
    : undefined;
}

const keyOf = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

/** A redirect may lead from a person to their band or their employer, so the opening must have the name too. */
function isAbout(name: string, { title, extract }: Page, { query }: Reply): boolean {
  if (keyOf(title) === keyOf(name)) return true;
  const opening = new Set(`${title} ${extract}`.split(/[\s-]+/).map(keyOf));
  const isRedirected = query?.redirects?.some(({ from = '' }) => keyOf(from) === keyOf(name)) ?? false;
  const isInOpening = (part: string) =>
    opening.has(keyOf(part)) || (HAN.test(part) && extract!.includes(part));
  return isRedirected && name.split(/[\s-]+/).every(isInOpening);
}

export default defineSpice({
  // A title is taken whole, as `Hello Kitty` starts with a greeting.
  slots: { title: optional(text({ longest: 60 })), rest: optional(text()), name: optional(properName()) },
  image_hosts: ['upload.wikimedia.org', 'thumb.wikimedia.org'],
  ...endpointOf('en'),
  alt_to: Object.fromEntries(EDITIONS.map((edition) => [`wikipedia_${edition}`, endpointOf(edition)])),
  height: [199, 250],

  handle(request) {
    const title = (request.slots.title ?? request.slots.name)
      ?.replace(/["“”]|^[\s:]+|[\s?,–-]+$/g, '')
      .replace(/\s+/g, ' ');
    if (!title || title.length > LONGEST_TITLE) return;
    // `hello dolly parton` is no bare name, though a greeting may come before any sentence.
    if (request.slots.isBare && keyOf(title) !== keyOf(request.query)) return;
    const edition = editionFor(request);
    const is_unsafe = englishWord.read(title, { language: 'en', reader: readerOf(request) })?.value.isUnsafe;
    if (edition === 'en') return [title, { is_unsafe }];
    return { call: `/js/spice/wikipedia_${edition}/${encodeURIComponent(title)}`, is_unsafe };
  },

  show(reply: Reply, request) {
    const page = articleIn(reply);
    if (!page) return;
    const { t, slots } = request;
    if (slots.name && !isAbout(slots.name, page, reply)) return;
    if (slots.isWho && A_WORK.test(page.description ?? '')) return;
    // Only English has a dictionary that tells a name from a word, as in `wer ist zuständig`.
    if (slots.mayBeAWord && !A_LIFE.test(page.extract!)) return;
    const { pageid, title, description, extract, thumbnail } = page;
    const edition = editionFor(request);
    const licence = { text: t('licence'), href: 'https://creativecommons.org/licenses/by-sa/4.0/' };
    return {
      structured_answer: {
        name: t('name'),
        data: { title, subtitle: description, extract, edition, image: thumbnail?.source },
        meta: { sourceName: t('name'), sourceUrl: `https://${edition}.wikipedia.org/?curid=${pageid}` },
        templates: {
          group: 'info',
          options: { content: 'Spice.wikipedia.extract', chompContent: true, moreText: licence },
        },
      },
    };
  },
});
