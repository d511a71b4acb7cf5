import { defineSpice } from 'spice-runtime/server';

// https://github.com/thundercomb/poetrydb. It finds every title that holds the words.
export default defineSpice({
  triggers: { start: ['poem called', 'poem titled'] },
  whole_words: true,
  to: 'https://poetrydb.org/title/$1',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 30d',
  // Signs such as ; and : are part of the API's own syntax.
  handle: ({ remainder }) => /^[\p{L}' -]{4,}$/u.exec(remainder.trim())?.[0],
});
