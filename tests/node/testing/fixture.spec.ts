import { expect, test } from 'spice-runtime/testing';
import { writeFolder } from '../../plugin-folder';
import { startLoopback } from '../../loopback';

const ferries = new URL('plugins/ferries', import.meta.url);
const shout = 'tests/node/testing/plugins/shout';

test('shows the first case, with its follow-up call, stylesheet and assets', async ({ showPlugin }) => {
  const bar = await showPlugin(ferries);
  await expect(bar.locator('.tile')).toHaveText([/Calais.*ferries dover.*On time/s, /Dunkirk/]);
  await expect(bar.getByText('On time').first()).toHaveCSS('color', 'rgb(0, 100, 0)');
  await expect(bar.getByAltText('Boat').first()).toHaveJSProperty('naturalWidth', 12);
});

test('takes a response, a query, follow-ups and settings', async ({ showPlugin, page }) => {
  const bar = await showPlugin(ferries, {
    query: 'ferries Århus & back',
    response: { sailings: [{ to: 'Odden' }, { to: 'Samsø' }] },
    responses: { '/js/spice/ferries_status/all': { status: 'Late' } },
    config: { theme: 'dark' },
  });
  await expect(bar.locator('.tile')).toHaveText([/Odden.*ferries Århus & back.*Late/s, /Samsø/]);
  await expect(bar.locator('spice-bar')).toHaveClass(/dark-bg/);
  await expect(page.locator('script[src$="/js/spice/ferries/%C3%85rhus%20%26%20back"]')).toHaveCount(1);

  await expect(await showPlugin(ferries, { response: null })).toBeEmpty();
});

test('shows several plugins, and runs a Goodie', async ({ showPlugin }) => {
  const bar = await showPlugin([ferries, shout]);
  await expect(bar.getByRole('tab')).toHaveCount(2);
  await expect(bar).toContainText('AHOY');
  await expect(await showPlugin(shout, { query: 'shout land ho' })).toContainText('LAND HO');
  await expect(await showPlugin(shout, { query: 'whisper' })).toBeEmpty();
});

test('the page reaches no server', async ({ showPlugin, page }) => {
  let requests = 0;
  const server = await startLoopback((_, response) => response.end(String(++requests)));
  await showPlugin(shout);
  const outcome = await page.evaluate(
    (url) =>
      fetch(url, { mode: 'no-cors' }).then(
        () => 'reached',
        () => 'refused',
      ),
    server.url,
  );
  server.stop();
  expect([outcome, requests]).toEqual(['refused', 0]);
});

test('expected errors pass, and name their line', async ({ showPlugin, expectError }) => {
  expectError(/ferries\.js:7: Spice plugin "ferries": normalize threw/);
  expectError('ferries.js:3: Uncaught TypeError');
  const response = { sailings: [{}], throwsLater: true };
  await expect(await showPlugin(ferries, { response })).toBeEmpty();
});

test('a folder with no plugin is refused', async ({ showPlugin }) => {
  await expect(showPlugin('tests/node/testing/plugins')).rejects.toThrow('there is no plugin here');
  await expect(showPlugin('nowhere')).rejects.toThrow('nowhere: there is no such folder');
});

test.fail('a Spice error fails the test', async ({ showPlugin }) => {
  await showPlugin(ferries, { response: { sailings: [{}] } });
});

test.fail('an uncaught error fails the test', async ({ showPlugin }) => {
  await showPlugin(ferries, { response: { sailings: [], throwsLater: true } });
});

test.fail('an expected error that never comes fails the test', async ({ showPlugin, expectError }) => {
  expectError('normalize threw');
  await showPlugin(ferries);
});

test('an asset in a subfolder is found behind a version, as on the server', async ({ showPlugin, page }) => {
  const dir = writeFolder({
    'orbit/orbit.js': 'function ddg_spice_orbit() {}',
    'orbit/img/earth.txt': 'Earth',
  });
  await showPlugin(`${dir}/orbit`);
  const text = await page.evaluate(async () => (await fetch('/share/spice/orbit/7/img/earth.txt')).text());
  expect(text).toBe('Earth');
});
