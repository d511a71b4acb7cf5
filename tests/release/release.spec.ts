import { readFileSync } from 'node:fs';
import { expect, test } from '../browser/results-page';
import { ROOT } from '../node/cli/support';
import { globalNames } from './public-names';
import { releasedNames, V1 } from './releases';

const read = (file) => readFileSync(`${V1}/${file}`, 'utf8');
const sample = (plugin) => JSON.parse(read(`plugins/${plugin}/sample.json`));

test('every global and member is still there', async ({ page }) => {
  const names = await globalNames(ROOT, page);
  expect(releasedNames('globals').filter((name) => !names.includes(name))).toEqual([]);
});

test('plugins that the release compiled still run', async ({ page, open, bar, consoleErrors }) => {
  const scripts = ['tides', 'ferries', 'gulls', 'shout'].map((name) => [
    `/${name}.js`,
    read(`built/${name}.js`),
  ]);
  await open({
    query: 'tides dover',
    head: `<style>${read('built/tides.css')}</style>`,
    after: scripts.map(([path]) => `<script src="${path}"></script>`).join(''),
    routes: {
      ...Object.fromEntries(scripts),
      '/js/spice/tides_moon/': read('plugins/tides/moon.sample.json'),
    },
  });
  await page.evaluate((reply) => window.ddg_spice_tides(reply), sample('tides'));
  await expect(bar).toContainText(/Sunday 04:10.*tides dover.*5\.2 m Waxing/);
  await expect(bar.getByText('5.2 m')).toHaveCSS('color', 'rgb(0, 90, 120)');

  await page.evaluate((reply) => (Spice.clear(), window.ddg_spice_ferries(reply)), sample('ferries'));
  await expect(bar).toContainText('Next to Calais at 09:25');
  await page.evaluate((reply) => (Spice.clear(), window.ddg_spice_gulls(reply)), sample('gulls'));
  await expect(bar).toContainText('12 gulls on the pier');
  await page.evaluate(
    () => (Spice.clear(), DDH.add({ id: 'shout', data: { title: 'AHOY' }, templates: { group: 'text' } })),
  );
  await expect(bar).toContainText('AHOY!');
  expect(consoleErrors).toEqual([]);
});
