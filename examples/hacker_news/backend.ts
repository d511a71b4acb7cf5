import { defineSpice } from 'spice-runtime/server';

// https://hn.algolia.com/api
export default defineSpice({
  triggers: { startend: ['hn', 'hacker news'] },
  whole_words: true,
  to: 'https://hn.algolia.com/api/v1/search?query=$1&tags=story',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 15m',
  handle: ({ remainder }) => remainder.trim() || undefined,
});
