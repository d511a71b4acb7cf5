import { defineSpice } from 'spice-runtime/server';

// https://openlibrary.org/dev/docs/api/search. The first call finds the author; the script then asks for the books.
export default defineSpice({
  triggers: { start: 'books written by' },
  whole_words: true,
  to: 'https://openlibrary.org/search/authors.json?q=$1&limit=10',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 30d',
  handle: ({ remainder_lc }) => remainder_lc.trim() || undefined,
  alt_to: {
    books_works: {
      from: '(OL\\d+A)$',
      to:
        'https://openlibrary.org/search.json?author_key=$1&sort=editions&limit=10' +
        '&fields=title,first_publish_year,edition_count,number_of_pages_median',
      proxy_cache_valid: '200 7d',
    },
  },
});
