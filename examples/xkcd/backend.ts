import { defineSpice } from 'spice-runtime/server';

// https://xkcd.com/json.html
export default defineSpice({
  triggers: { startend: 'xkcd' },
  whole_words: true,
  // The slash in the group lets it fill two segments of the path.
  from: '((?:\\d+/)?info\\.0\\.json)$',
  to: 'https://xkcd.com/$1',
  wrap_jsonp_callback: true,
  proxy_cache_valid: '200 1h',
  handle({ remainder }) {
    const number = remainder.trim();
    if (!number) return 'info.0.json';
    return /^\d+$/.test(number) && [number, 'info.0.json'];
  },
});
