import { defineSpice } from 'spice-runtime/server';
import { packageReader } from '../_shared/package-query';

const readPackage = packageReader({
  name: String.raw`[a-z\d][\w.-]*`,
  install: '(?:sudo |python3? -m |uv )?pip[3x]? install|(?:uv|poetry) add',
  called: 'pypi|pip package',
});

// https://docs.pypi.org/api/json/
export default defineSpice({
  triggers: { any: ['pypi', 'pip', 'pip3', 'pipx', 'uv add', 'poetry add'] },
  to: 'https://pypi.org/pypi/$1/json',
  from: /([a-z\d-]+)$/,
  wrap_jsonp_callback: true,
  proxy_cache_valid: ['200 1h', '404 10m'],
  rate_limit: '60/min',
  stale_for: '1d',
  needs_contact: true,
  accept: (body) => Boolean((body as { info?: object } | null)?.info),
  // PyPI takes a name in any of these spellings, so one of them is cached.
  height: [237, 286],
  handle: ({ query }) => readPackage(query)?.replace(/[-_.]+/g, '-'),
});
