import { defineSpice } from 'spice-runtime/server';

// https://docs.github.com/rest/repos/repos#get-a-repository. With no token it allows 60 calls an hour.
export default defineSpice({
  triggers: { startend: 'repo' },
  whole_words: true,
  // `handle` gives two values, and `from` makes them $1 and $2.
  from: '([^/]+)/([^/]+)$',
  to: 'https://api.github.com/repos/$1/$2',
  wrap_jsonp_callback: true,
  proxy_cache_valid: ['200 1h', '404 10m'],
  handle: ({ remainder_lc }) => /^([\w-]+)\/([\w.-]+)$/.exec(remainder_lc.trim())?.slice(1),
});
