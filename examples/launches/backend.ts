import { defineSpice } from 'spice-runtime/server';

// https://thespacedevs.com/llapi. With no key it allows 15 calls an hour.
export default defineSpice({
  triggers: { query_lc: /^(?:next|upcoming) rocket launch(?:es)?$/ },
  to: 'https://ll.thespacedevs.com/2.3.0/launches/upcoming/?limit=7&mode=list&hide_recent_previous=true',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 30m',
  handle: () => true,
});
