import { defineSpice } from 'spice-runtime/server';

// https://www.thecolorapi.com/docs
export default defineSpice({
  triggers: { startend: 'palette' },
  whole_words: true,
  to: 'https://www.thecolorapi.com/scheme?hex=$1&mode=monochrome&count=12',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 30d',
  handle: ({ remainder_lc }) => remainder_lc.trim().match(/^#?([\da-f]{6})$/)?.[1],
});
