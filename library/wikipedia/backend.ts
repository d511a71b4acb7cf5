import { readerOf, word } from 'spice-runtime/kit';
import { defineSpice, type SpiceBackend } from 'spice-runtime/server';
import { localeOf } from '../_shared/locale';
import { tidy } from '../_shared/query';

/** An argument cannot choose a host, so each edition but the English is a further endpoint, with its callback in the script. */
const EDITIONS = 'ar cs da de el es fa fi fr he hi hu id it ja ko nl no pl pt ro ru sv th tr uk vi zh'.split(
  ' ',
);
const NORWEGIAN = /^n[bn]$/;

const LONGEST_TITLE = 150;
const REQUEST =
  /^(?:wikipedia|wiki):? (?:(?:article |page )?(?:on|about|for) )?(.+)$|^(.+?) (?:on |- )?(?:wikipedia|wiki)$/i;
/** About Wikipedia or wikis themselves. */
const NO_SUBJECT =
  /^(?:what(?:'s| is)(?: an?)?|search|login|app|api|download|donate|english|encyclopedia|free|home ?page|software|editor|edit|logo|founder|random|the|an?|com|org)$|^(?:how|why|who|is) |\b(?:of|for|to|from|in)$/i;

// https://www.mediawiki.org/wiki/API:Search: `nearmatch` finds a title in any case, and no article that only mentions it.
const endpointOf = (edition: string) =>
  ({
    to:
      `https://${edition}.wikipedia.org/w/api.php?action=query&format=json&formatversion=2&redirects=1` +
      '&generator=search&gsrwhat=nearmatch&gsrlimit=1&gsrsearch=$1' +
      '&prop=extracts|description|pageimages|pageprops&ppprop=disambiguation' +
      '&exintro=1&explaintext=1&exchars=1200&piprop=thumbnail&pithumbsize=250',
    wrap_jsonp_callback: true,
    proxy_cache_valid: '200 1d',
    rate_limit: '200/min',
    stale_for: '1w',
    needs_contact: true,
    // MediaWiki reports its errors with the status 200.
    accept: (body) => Boolean((body as { batchcomplete?: boolean } | null)?.batchcomplete),
  }) satisfies SpiceBackend;

const englishWord = word();

export default defineSpice({
  triggers: { any: ['wiki', 'wikipedia'] },
  image_hosts: ['upload.wikimedia.org', 'thumb.wikimedia.org'],
  ...endpointOf('en'),
  alt_to: Object.fromEntries(EDITIONS.map((edition) => [`wikipedia_${edition}`, endpointOf(edition)])),
  height: [199, 250],
  handle({ query, lang, loc }) {
    const [, after, before] = REQUEST.exec(tidy(query.replace(/!safeoff\b/i, '')).replaceAll('"', '')) ?? [];
    const title = after ?? before;
    if (!title || title.length > LONGEST_TITLE || NO_SUBJECT.test(title)) return;
    const edition = localeOf(lang).split('-')[0]!.replace(NORWEGIAN, 'no');
    const is_unsafe = englishWord.read(title, { language: 'en', reader: readerOf({ lang, loc }) })?.value
      .isUnsafe;
    if (!EDITIONS.includes(edition)) return [title, { is_unsafe }];
    return { call: `/js/spice/wikipedia_${edition}/${encodeURIComponent(title)}`, is_unsafe };
  },
});
