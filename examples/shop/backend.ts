import { defineSpice } from 'spice-runtime/server';

// https://dummyjson.com/docs/products, a public catalogue of made-up goods.
export default defineSpice({
  triggers: { start: 'demo shop' },
  whole_words: true,
  to: 'https://dummyjson.com/products/search?q=$1',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 1h',
  handle: ({ remainder_lc }) => remainder_lc.trim() || undefined,
});
