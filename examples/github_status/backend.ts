import { defineSpice } from 'spice-runtime/server';

// https://www.githubstatus.com/api
export default defineSpice({
  triggers: { query_lc: /^(?:github status|is github (?:down|up))\??$/ },
  to: 'https://www.githubstatus.com/api/v2/summary.json',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 1m',
  // Yesterday's "all is well" must not cover an outage of the status page.
  stale_for: '5m',
  handle: () => true,
});
