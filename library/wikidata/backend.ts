import { optional, place, properName, readerOf, result, type Place } from 'spice-runtime/kit';
import { defineSpice, type HandleRequest, type SpiceBackend } from 'spice-runtime/server';
import { FACTS, type FactName } from './facts';
import type { Item } from './statements';

interface Page {
  ns: number;
  title: string;
  description?: string;
  pageprops?: { disambiguation?: string; wikibase_item?: string };
}

interface Search {
  batchcomplete?: boolean;
  query?: { pages?: Page[]; redirects?: { tofragment?: string }[] };
}

interface Items {
  entities?: Record<string, Item>;
}

/** Those of the files in `lang/`, besides English. */
const EDITIONS = ['de', 'es', 'fr', 'it', 'pt', 'zh'];
const ARTICLES = 0;

const WIKIMEDIA = {
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 1d',
  rate_limit: '200/min',
  rate_group: 'wikimedia',
  stale_for: '1w',
  needs_contact: true,
} as const;

// Wikidata's own search ranks namesakes. A title in Wikipedia is one subject, or else a page of meanings.
const searchIn = (edition: string) =>
  ({
    ...WIKIMEDIA,
    to:
      `https://${edition}.wikipedia.org/w/api.php?action=query&format=json&formatversion=2&redirects=1` +
      '&generator=search&gsrwhat=nearmatch&gsrlimit=1&gsrsearch=$1' +
      '&prop=description|pageprops&ppprop=disambiguation|wikibase_item',
    // MediaWiki reports its errors with the status 200.
    accept: (body) => Boolean((body as Search | null)?.batchcomplete),
  }) satisfies SpiceBackend;

const itemsWith = (props: string) =>
  ({
    ...WIKIMEDIA,
    from: '([^/]+)/([^/]+)',
    to: `https://www.wikidata.org/w/api.php?action=wbgetentities&format=json&props=${props}&languagefallback=1&ids=$1&languages=$2`,
    accept: (body) => Boolean((body as Items | null)?.entities),
  }) satisfies SpiceBackend;

const knownPlace = place();

/** What the `places` answer gives with no call. */
const OFFLINE: Partial<Record<FactName, (found: Place) => boolean>> = {
  population: ({ population, isPopulationDoubted }) => population !== undefined && !isPopulationDoubted,
  area: ({ kind }) => kind === 'country',
};

const editionFor = ({ t }: Pick<HandleRequest, 't'>) =>
  EDITIONS.find((edition) => edition === t.locale.split('-')[0]) ?? 'en';

const wordsOf = (name: string): string[] =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .match(/[\p{L}\d]+/gu) ?? [];

/** A redirect may lead from a person to their spouse or their band, so the item itself must have the name. */
function isCalled(name: string, title: string, { labels = {}, aliases = {} }: Item): boolean {
  const typed = wordsOf(name);
  const others = [...Object.values(labels), ...Object.values(aliases).flat()].map(({ value }) => value);
  return (
    typed.every((word) => wordsOf(title).includes(word)) ||
    [title, ...others].some((other) => wordsOf(other).join('') === typed.join(''))
  );
}

function articleIn({ query }: Search): Page | undefined {
  const page = query?.pages?.[0];
  if (query?.redirects?.some(({ tofragment }) => tofragment)) return undefined;
  return page?.ns === ARTICLES && page.pageprops?.disambiguation === undefined ? page : undefined;
}

const subjectOf = ({ subject, sureName }: { subject?: string; sureName?: string }): string =>
  (subject ?? sureName)!;

export default defineSpice({
  slots: {
    subject: optional(properName()),
    sureName: optional(properName({ strict: true })),
    fact: Object.keys(FACTS) as FactName[],
  },
  ...searchIn('en'),
  alt_to: {
    ...Object.fromEntries(EDITIONS.map((edition) => [`wikidata_${edition}`, searchIn(edition)])),
    // A country's statements run to megabytes.
    wikidata_item: { ...itemsWith('claims|labels|aliases'), max_body_bytes: 8_000_000 },
    wikidata_labels: itemsWith('labels'),
  },

  handle(request) {
    const { fact } = request.slots;
    const subject = subjectOf(request.slots);
    const edition = editionFor(request);
    const isOffline = (language: string) => {
      const found = knownPlace.read(subject, { language, reader: readerOf(request) });
      return found && OFFLINE[fact]?.(found.value);
    };
    if (OFFLINE[fact] && [edition, 'en'].some(isOffline)) return;
    return edition === 'en'
      ? subject
      : { call: `/js/spice/wikidata_${edition}/${encodeURIComponent(subject)}` };
  },

  async show(search: Search, request) {
    const page = articleIn(search);
    const id = page?.pageprops?.wikibase_item;
    if (!page || !id) return;
    const { t, slots, call } = request;
    const language = editionFor(request);
    const fetchItems = async (endpoint: string, ids: string[], languages: string[]) =>
      ((await call(endpoint, ids.join('|'), [...new Set(languages)].join('|'))) as Items | undefined)
        ?.entities;
    const item = (await fetchItems('wikidata_item', [id], [language, 'en', 'mul']))?.[id];
    if (!item || !isCalled(subjectOf(slots), page.title, item)) return;

    const found = await FACTS[slots.fact](item, {
      t,
      reader: readerOf(request),
      async namesOf(ids) {
        const items = await fetchItems('wikidata_labels', [...new Set(ids)], [language]);
        return ids.map((one) => items?.[one]?.labels?.[language]?.value);
      },
    });
    if (!found) return;
    const { title, label = t(`labels.${slots.fact}`), notes = [] } = found;
    const description = page.description && t('subject', { name: page.title, about: page.description });
    const source = { sourceName: t('name'), sourceUrl: `https://www.wikidata.org/wiki/${id}` };
    return result(t('name'), { title, subtitle: [label, page.title, ...notes], description }, {}, source);
  },
});
