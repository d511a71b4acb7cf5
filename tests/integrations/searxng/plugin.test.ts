import { expect, onTestFinished, test } from 'vitest';
import { run, startSpice } from '../../node/cli/support';
import { listen } from '../../node/server/support';
import { writeFolder } from '../../plugin-folder';
import { envFor, HERE, NEEDS_PYTHON, python, swellFrom } from './support';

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
  skip(!python, NEEDS_PYTHON);
  const api = await listen(({ url }, response) => {
    if (url !== '/slow') response.writeHead(url === '/down' ? 503 : 200).end(JSON.stringify(url.slice(1)));
  });
  const dir = writeFolder({ ...PLUGINS, ...swellFrom(api.url) });
  const spice = await startSpice(dir, ['serve', '--trust-proxy', 'loopback']);
  onTestFinished(() => void spice.stop());
  const { status, stderr } = await run(HERE, [python, '-m', 'unittest'], { env: envFor(spice.url) });
  expect(status, stderr).toBe(0);
  expect(stderr).toMatch(/^Ran [1-9]\d* tests/m);
});
