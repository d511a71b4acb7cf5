import { expect, onTestFinished, test, vi } from 'vitest';
import { createServer } from '../../../src/node/server';
import { outsideHostsOf } from '../../../src/node/server/site/outside-hosts';
import { warmUp } from '../../../src/node/server/site/warm-up';
import { writeFolder } from '../../plugin-folder';
import { backend, makeLogger, startServer } from './support';

test('the hosts of endpoints and pictures are named, and many of one domain together', async () => {
  const editions = ['de', 'en', 'fr', 'zh'].map((code) => [code, { to: `https://${code}.wiki.example/$1` }]);
  const { service } = await startServer({
    'quiet/backend.js': backend({ triggers: { start: 'hush' } }, 'handle: () => 1'),
    'wiki/backend.js': backend({ alt_to: Object.fromEntries(editions), image_hosts: 'img.example:8080' }),
  });
  expect(outsideHostsOf(service.site)).toEqual([
    { plugin: 'wiki', hosts: ['*.wiki.example', 'img.example:8080'] },
  ]);
});

test("createServer logs a library answer's hosts and terms, and runs its examples uncounted", async () => {
  const logger = makeLogger();
  const dir = writeFolder();
  const { service } = await startServer({}, { library: ['crates'] });
  const { backend: loaded, folder } = service.site.plugins.get('crates');
  const handle = vi.spyOn(loaded.attributes, 'handle');
  onTestFinished(() => handle.mockRestore());

  const app = await createServer({
    dir,
    library: ['crates'],
    logger,
    metrics: true,
    contact: 'a@example.org',
  });
  onTestFinished(() => app.close());
  expect(JSON.parse(logger.text())).toMatchObject({
    hosts: ['crates.io'],
    terms: folder.built.about.licence,
  });
  expect(handle.mock.calls.map(([{ query }]) => query)).toEqual(folder.built.about.queries);
  const { body } = await app.inject('/metrics');
  expect(body).toContain('spice_hits_total{plugin="crates",outcome="answered"} 0');
  expect(body).not.toContain('spice_upstream_requests_total{');
});

test('warming waits for a slow load, and an example that fails stops nothing', async () => {
  const done = [];
  const plugin = (path, handle) => [
    path,
    {
      folder: { built: { about: { queries: ['go'] } } },
      backend: { path, kind: 'goodie', attributes: { triggers: { start: 'go' }, handle } },
    },
  ];
  const plugins = new Map([
    plugin('broken', () => Promise.reject(new Error('No table.'))),
    plugin('slow', () => new Promise((resolve) => setTimeout(() => resolve(done.push('slow')), 50))),
  ]);
  const logger = makeLogger();
  await warmUp({ plugins }, logger);
  expect([done, logger.text()]).toEqual([['slow'], expect.stringMatching(/"broken".*No table/)]);
});
