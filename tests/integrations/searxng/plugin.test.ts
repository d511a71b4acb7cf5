import { spawnSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, run, startSpice } from '../../node/cli/support';
import { writeFolder } from '../../plugin-folder';

const HERE = `${ROOT}tests/integrations/searxng`;
const NEEDS = 'import sys, blinker, flask; assert sys.version_info >= (3, 10)';
// Debian's packages are for its own Python, which may not be the first on the path.
const python = ['python3', '/usr/bin/python3'].find((name) => spawnSync(name, ['-c', NEEDS]).status === 0);

const goodie = (name, title, { more = '', options = {} } = {}) => `export default {
  triggers: { start: ['${name}'] }, ${more}
  handle: (request) => ({
    structured_answer: { data: { title: ${title} }, templates: { group: 'result', options: ${JSON.stringify(options)} } },
  }),
};`;

const PLUGINS = {
  'echo/backend.js': goodie('echo', "'Heard ' + request.remainder", {
    options: { content: 'DDH.echo.links' },
  }),
  'echo/links.handlebars':
    '<a class="new" href="/?q=a%26b%20%22c%22"><b>Search</b></a> <a href="https://example.org/">Leave</a>',
  'whoami/backend.js': goodie('whoami', "request.lang.locale + ' at ' + request.ip"),
  'rude/backend.js': goodie('rude', "'Rude'", { more: 'is_unsafe: true,' }),
  // No test draws this answer, so its API is never asked.
  'tides/backend.js': `export default {
    triggers: { start: ['tides'] }, to: 'https://tides.invalid/$1', handle: ({ remainder }) => remainder,
  };`,
  'tides/tides.js': 'function ddg_spice_tides() {}',
};

test('the SearXNG plugin passes its Python tests', { timeout: 120_000 }, async ({ skip }) => {
  skip(!python, 'It needs Python 3.10 with Flask: apt-get install python3-flask python3-blinker');
  const spice = await startSpice(writeFolder(PLUGINS), ['serve', '--trust-proxy', 'loopback']);
  onTestFinished(() => void spice.stop());
  const env = {
    SPICE_TEST_URL: spice.url,
    PYTHONPATH: [`${ROOT}integrations/searxng`, `${HERE}/stand_ins`].join(delimiter),
    PYTHONDONTWRITEBYTECODE: '1',
  };
  const { status, stderr } = await run(HERE, [python, '-m', 'unittest'], { env });
  expect(status, stderr).toBe(0);
  expect(stderr).toMatch(/^Ran [1-9]\d* tests/m);
});
