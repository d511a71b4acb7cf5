import { defineSpice } from 'spice-runtime/server';

// Sepia Search indexes PeerTube sites: https://docs.joinpeertube.org/api-rest-reference.html#tag/Search
export default defineSpice({
  triggers: { start: 'peertube videos of' },
  whole_words: true,
  to: 'https://sepiasearch.org/api/v1/search/videos?search=$1&count=20&nsfw=false',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 1h',
  handle: ({ remainder_lc }) => remainder_lc.trim() || undefined,
});
