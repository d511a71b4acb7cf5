import { defineSpice } from 'spice-runtime/server';

const LINKING_WORD = /^(?:am|and|da|de|del|do|en|es|in|of|on|sur|the|upon)$/;

/** `neartitle` needs an article's exact title, such as "Rio de Janeiro", and follows no redirect. */
const asTitle = (place: string) =>
  place.replace(/[^ -]+/g, (word, offset) =>
    offset && LINKING_WORD.test(word) ? word : word[0].toUpperCase() + word.slice(1),
  );

// Articles near another one: https://www.mediawiki.org/wiki/Help:CirrusSearch#Geo_Search
export default defineSpice({
  triggers: { start: ['sights in', 'sights near'] },
  whole_words: true,
  to:
    'https://en.wikipedia.org/w/api.php?action=query&format=json&formatversion=2' +
    '&generator=search&gsrlimit=10&gsrsearch=neartitle:"3km,$1"' +
    '&prop=coordinates|description|pageimages&pithumbsize=330',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 7d',
  handle({ remainder, loc }) {
    const place = /^me$/i.test(remainder.trim()) ? loc.city : remainder.trim();
    // A quotation mark would end the title, and the rest would be a search of its own.
    return !place.includes('"') && (asTitle(place) || undefined);
  },
});
