import { defineSpice } from 'spice-runtime/server';

// https://api.openverse.org/v1/. With no key it allows 200 calls a day, which is too few for a public site.
export default defineSpice({
  triggers: { start: 'public domain sounds of' },
  whole_words: true,
  to: 'https://api.openverse.org/v1/audio/?q=$1&license=cc0,pdm',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 1d',
  handle: ({ remainder_lc }) => remainder_lc.trim() || undefined,
});
