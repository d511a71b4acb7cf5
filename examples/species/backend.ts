import { defineSpice } from 'spice-runtime/server';

// https://api.inaturalist.org/v1/docs/
export default defineSpice({
  triggers: { start: 'species' },
  whole_words: true,
  to: 'https://api.inaturalist.org/v1/taxa?q=$1&rank=species&per_page=1',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 7d',
  handle: ({ remainder_lc }) => /^(?!(?:of|in|and|that|on) ).+/.exec(remainder_lc.trim())?.[0],
});
