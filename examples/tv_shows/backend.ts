import { defineSpice } from 'spice-runtime/server';

// https://www.tvmaze.com/api#show-search
export default defineSpice({
  triggers: { start: ['tv show', 'tv shows'] },
  whole_words: true,
  to: 'https://api.tvmaze.com/search/shows?q=$1',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 1d',
  handle: ({ remainder_lc }) => remainder_lc.trim() || undefined,
});
