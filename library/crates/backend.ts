import { defineSpice } from 'spice-runtime/server';
import { packageReader } from '../_shared/package-query';

const readPackage = packageReader({
  name: String.raw`[a-z][\w-]*`,
  install: 'cargo (?:add|install)',
  // "crate" alone is more often for a dog or an engine.
  called: String.raw`crates[. ]io|rust crate|crate rust|cargo crate`,
});

// https://crates.io/data-access
export default defineSpice({
  triggers: { any: ['cargo add', 'cargo install', 'crate', 'crates.io', 'crates io'] },
  to: 'https://crates.io/api/v1/crates/$1?include=default_version',
  from: /([\w-]+)$/,
  wrap_jsonp_callback: true,
  proxy_cache_valid: ['200 6h', '404 10m'],
  rate_limit: '1/s',
  stale_for: '1d',
  needs_contact: true,
  accept: (body) => Boolean((body as { crate?: object } | null)?.crate),
  height: [237, 286],
  handle: ({ query }) => readPackage(query.replace(/^rust (\S+) crate$/i, '$1 rust crate')),
});
