import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { writeFiles, writeFolder } from '../../plugin-folder';
import { fern, FERN_SAMPLES, fernBackend, fernScript } from './fern';
import { pageFaults } from '../../axe';
import { startLoopback } from '../../loopback';

/** `spice dev` in an empty folder outside the checkout, and an upstream whose reply depends on the query. */
const test = base.extend({
  dev: async ({ page }, use) => {
    const dir = writeFolder();
    const requests = [];
    const upstream = await startLoopback(({ url }, response) => {
      requests.push(url);
      if (url.includes('q=gone')) return response.destroy();
      response.writeHead(url.includes('q=broken') ? 503 : 200).end('[{ "name": "the frond" }]');
    });
    const write = (files) => writeFiles(dir, files);
    let child;
    await use({
      dir,
      write,
      requests,
      upstream: upstream.url,
      async start(files, ...flags) {
        write(files);
        child = spawn(process.execPath, [resolve('dist/cli.js'), 'server', '--port', '0', ...flags], {
          cwd: dir,
        });
        const [output] = await once(child.stdout, 'data');
        await page.goto(/http:\/\/127\.0\.0\.1:\d+/.exec(String(output))[0]);
        return child;
      },
    });
    child?.kill('SIGKILL');
    upstream.stop();
  },
});

async function search(page, query) {
  await page.getByRole('searchbox').fill(query);
  await page.keyboard.press('Enter');
}

test('the open page follows edits, from an empty folder on', async ({ page, dev }) => {
  const child = await dev.start({});
  const [notices, plant] = [page.locator('#g-notices'), page.locator('.plant')];
  await expect(page.getByRole('heading', { name: 'Try your plugins' })).toBeVisible();
  await search(page, 'fern care');
  await expect(notices).toContainText('No plugin has a trigger for this query.');
  await expect(page.getByRole('group', { name: 'Steps' })).toContainText('No back end is loaded');

  dev.write(fern(dev.upstream));
  await expect(plant).toHaveText('Water the frond');
  await expect(page.getByRole('group', { name: 'Steps' })).toContainText('/plants?q=care&key=***');
  dev.write({ 'fern/content.handlebars': '<p class="plant">Mist {{name}}</p>' });
  await expect(plant).toHaveText('Mist the frond');
  dev.write({ 'fern/fern.css': '.plant { color: rgb(0, 0, 100) }' });
  await expect(plant).toHaveCSS('color', 'rgb(0, 0, 100)');
  dev.write({ 'fern/fern.js': fernScript("normalize: () => ({ name: 'the moss' }),") });
  await expect(plant).toHaveText('Mist the moss');
  dev.write({ 'fern/backend.js': fernBackend(dev.upstream, 'moss') });
  await expect(notices).toContainText('No plugin has a trigger for this query.');
  await expect(page.getByRole('group', { name: 'Steps' })).toContainText('start: moss');

  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
  await expect(page.getByText('Server stopped')).toBeVisible();
});

test('errors appear with their file and line', async ({ page, dev }) => {
  await dev.start(fern(dev.upstream));
  const error = page.locator('.g-notice--error');
  await search(page, 'fern rot');
  await expect(error).toContainText('fern/backend.js:7 the roots are gone');
  await expect(error.locator('mark')).toContainText("throw new Error('the roots are gone')");

  await search(page, 'fern care');
  dev.write({ 'fern/content.handlebars': '<p>\n{{shout name}}</p>' });
  await expect(error).toContainText(/fern\/content\.handlebars:2 .*shout/);
  dev.write({ 'fern/fern.js': fernScript('normalize: (plant) => plant.leaf.size,') });
  await expect(error).toContainText(/fern\/fern\.js:8 .*normalize threw TypeError/);
  dev.write({ 'fern/fern.js': fernScript('meta: {,') });
  await expect(error).toContainText('fern/fern.js:8 Unexpected token');
  dev.write({ 'fern/fern.ts': 'interface Plant {\n  name: string;\n}\n\n(undefined as Plant).name;' });
  await expect(error.first()).toContainText('fern/fern.ts:5 TypeError');

  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    expect(await pageFaults(page)).toEqual([]);
  }
});

test('it says why a query gave no answer, or a sample', async ({ page, dev }) => {
  await dev.start({ ...fern(dev.upstream), ...FERN_SAMPLES });
  const [notices, plant] = [page.locator('#g-notices'), page.locator('.plant')];
  await expect(plant).toHaveText('Water the sample');
  expect(dev.requests).toEqual([]);
  await page.getByRole('link', { name: 'Search live' }).click();
  await expect(plant).toHaveText('Water the frond');
  await expect(notices).toHaveText('');

  await search(page, 'fern');
  await expect(notices).toHaveText('No answer from fern. Its trigger fired, but handle declined the query.');
  await search(page, 'fern broken  leaf');
  await expect(notices).toHaveText('No answer from fern. The upstream answered 503.');
  await search(page, 'fern gone');
  await expect(notices).toContainText(/This is a sample\. The connection to the upstream failed/);
  await expect(plant).toHaveText('Water the sample');

  await search(page, 'fern cactus');
  dev.write({ 'fern/fern.js': fernScript("relevancy: { primary: [{ key: 'name' }] },") });
  await expect(notices).toHaveText('No answer from fern. Every item was dropped: 1 by relevancy.');
  dev.write({ 'fern/fern.js': 'function ddg_spice_fern() {}' });
  await expect(notices).toContainText('has called neither Spice.add nor Spice.failed');
});

test("an example's follow-up calls get their samples, however they are made", async ({ page, dev }) => {
  const script = `async function ddg_spice_fern() {
    const [a, b] = await Promise.all([$.getJSON('/js/spice/soil/1'), fetch('/js/spice/soil/2').then((r) => r.json())]);
    const c = await $.getJSON('/js/spice/other/').catch(() => 'nothing');
    Spice.add({ id: 'fern', name: 'Plants', data: { title: [a.soil, b.soil, c].join() }, templates: { group: 'text' } });
  }`;
  const cases = [{ query: 'fern care', responses: { '/js/spice/soil/': 'soil.sample.json' } }];
  await dev.start({
    ...fern(dev.upstream),
    'fern/fern.js': script,
    'fern/soil.sample.json': '{ "soil": "loam" }',
    'fern/cases.json': JSON.stringify(cases),
  });
  await expect(page.locator('spice-bar')).toContainText('loam,loam,nothing');
  expect(dev.requests).toEqual([]);
});

test('the page shows the sentence and its slots, the nearest miss, and what became of show', async ({
  page,
  dev,
}) => {
  await dev.start({
    'moss/backend.js': `import { text } from 'spice-runtime/kit';
      export default { slots: { spot: text() }, to: '${dev.upstream}/?q=$1', handle: ({ slots }) => slots.spot,
        show([{ name }], { slots }) {
          if (slots.spot === 'sand') throw new Error('too dry');
          return name;
        } };`,
    'moss/lang/en.yaml': 'sentences:\n  - moss grows on {spot}',
    'idle/backend.js': `export default { triggers: { any: 'on' }, handle() { return false; } };`,
  });
  const notices = page.locator('#g-notices');
  await search(page, 'moss grows on stone');
  await expect(page.locator('spice-bar')).toContainText('the frond');
  await expect(page.getByRole('group', { name: 'Steps' })).toContainText(
    /moss grows on \{spot\}.*en.yaml:2.*"spot":"stone".*200 in/,
  );
  await expect(notices).not.toContainText('No answer');
  await search(page, 'moss grows under stone');
  await expect(notices).toContainText(/The nearest is "moss grows on \{spot\}".*It fails at "under"/);
  await search(page, 'moss grows on sand');
  await expect(notices).toContainText(/backend.js:4.*too dry/);
});
