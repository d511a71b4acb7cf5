// The README's first screen, as it is written.
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { startLoopback } from './loopback';
import { ROOT, startSpice } from './node/cli/support';
import { writeFolder } from './plugin-folder';
import { hasOpenssl, startMockApis } from './release/mock-apis';

const [FIRST_SCREEN] = readFileSync(`${ROOT}README.md`, 'utf8').split('\n## ');
const blockWith = (text) =>
  [...FIRST_SCREEN.matchAll(/^```\w+\n(.*?)^```$/gms)]
    .map(([, code]) => code)
    .find((code) => code.includes(text));

test("the README's server and its two pages show a package", async ({ page }) => {
  test.skip(!hasOpenssl, 'Install openssl, which makes the certificate of the mock APIs.');
  const apis = await startMockApis();
  const [, command] = /^npx spice (serve .*)$/m.exec(FIRST_SCREEN);
  // The rest of the library would only take time to load.
  const spice = await startSpice(
    writeFolder(),
    [...command.split(' '), '--only', 'npm'],
    undefined,
    apis.env,
  );
  const pages = { '/callback': blockWith('ddg_spice_npm'), '/loader': blockWith('<spice-answers>') };
  const host = await startLoopback(({ url }, response) => {
    const html = pages[url.split('?')[0]] ?? '';
    response.writeHead(200, { 'content-type': 'text/html' });
    response.end(html.replaceAll('http://127.0.0.1:5000', spice.url));
  });
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  try {
    const bar = page.locator('spice-bar');
    await page.goto(`${host.url}/callback`);
    await expect(bar).toContainText(/Software.*express.*Version 5\.1\.0.*A small framework/s);
    await expect(bar.getByRole('link', { name: /npm/ })).toHaveAttribute('href', /\/package\/express$/);

    await page.goto(`${host.url}/loader?q=npm+install+express`);
    await expect(bar).toContainText('5.1.0');
    expect(errors).toEqual([]);
  } finally {
    host.stop();
    await spice.stop();
    apis.stop();
  }
});

test("the README's npm commands are scripts of the package", () => {
  const { scripts } = JSON.parse(readFileSync(`${ROOT}package.json`, 'utf8'));
  const named = blockWith('npm start').match(/(?<=^npm (run )?)(?!ci|run)\w+/gm);
  expect(named).toContain('examples');
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(named));
});
