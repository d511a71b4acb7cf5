import { defaultUrl } from 'registry-url';
import { defineSpice } from 'spice-runtime/server';
import { packageReader } from '../_shared/package-query';

const readPackage = packageReader({
  name: String.raw`(?:@[a-z\d][\w.-]*/)?[a-z\d][\w.-]*`,
  install: '(?:sudo )?p?npm (?:install|i|add)|yarn add',
  called: 'npm|npmjs',
});

export default defineSpice({
  triggers: { any: ['npm', 'npmjs', 'pnpm', 'yarn add'] },
  // Always the public registry: the one that this machine is set to use may hold private packages.
  to: `${defaultUrl}$1/latest`,
  from: /((?:%40[\w.-]+%2F)?[\w.-]+)$/,
  wrap_jsonp_callback: true,
  proxy_cache_valid: ['200 1h', '404 10m'],
  rate_limit: '60/min',
  stale_for: '1d',
  accept: (body) => Boolean((body as { version?: string } | null)?.version),
  height: [237, 286],
  handle: ({ query }) => readPackage(query.replace(/@latest\b/, '')),
});
