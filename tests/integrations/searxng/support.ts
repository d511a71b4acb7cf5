import { spawnSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { ROOT } from '../../node/cli/support';

export const HERE = `${ROOT}tests/integrations/searxng`;
export const NEEDS_PYTHON = 'It needs Python 3.10 with Flask: apt-get install python3-flask python3-blinker';

const CHECK = 'import sys, blinker, flask; assert sys.version_info >= (3, 10)';
// Debian's packages are for its own Python, which may not be the first on the path.
export const python = ['python3', '/usr/bin/python3'].find(
  (name) => spawnSync(name, ['-c', CHECK]).status === 0,
);

export const envFor = (spiceUrl) => ({
  SPICE_TEST_URL: spiceUrl,
  PYTHONPATH: [`${ROOT}integrations/searxng`, `${HERE}/stand_ins`].join(delimiter),
  PYTHONDONTWRITEBYTECODE: '1',
});

/** A plugin with `show`, for an API that replies with a place's name. */
export const swellFrom = (api) => ({
  'swell/backend.js': `export default {
    triggers: /swell (\\w+)$/, to: '${api}/$1', handle: ({ matches }) => matches[0],
    show: (place) => ({ structured_answer: {
      data: { title: 'Swell at ' + place },
      meta: { sourceName: 'Buoys', sourceUrl: 'https://buoys.example/' },
      templates: { group: 'result' },
    } }),
  };`,
});
