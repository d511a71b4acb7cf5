import { defineSpice } from 'spice-runtime/server';

// https://wheretheiss.at/w/developer. 25544 is the station's catalogue number.
export default defineSpice({
  triggers: { query_lc: /^where is the (?:iss|(?:international )?space station)(?: now)?\??$/ },
  to: 'https://api.wheretheiss.at/v1/satellites/25544',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 5s',
  // It moves almost 8 km a second, so an old position must not cover an outage.
  stale_for: 0,
  handle: () => true,
});
