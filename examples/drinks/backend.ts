import { defineSpice } from 'spice-runtime/server';

// https://www.thecocktaildb.com/api.php. The 1 in the path is its public key for trying things out.
export default defineSpice({
  triggers: { start: 'cocktails named' },
  whole_words: true,
  to: 'https://www.thecocktaildb.com/api/json/v1/1/search.php?s=$1',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 1d',
  handle: ({ remainder_lc }) => remainder_lc.trim() || undefined,
});
