import { defineSpice } from 'spice-runtime/server';

export default defineSpice({
  triggers: { startend: ['tides'] },
  to: 'https://tides.example/$1?key={{ENV{TIDES_KEY}}}',
  wrap_jsonp_callback: true,
  alt_to: { tides_moon: { to: 'https://tides.example/moon/$1' } },
  handle: ({ remainder }) => remainder,
});
