import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { buildPlugins } from '../../src/node/compile/build';
import { writeFolder } from '../plugin-folder';
import { skipMediaEmulation } from './firefox';

const ORIGIN = 'http://localhost';
const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="200"><rect width="300" height="200" fill="teal"/></svg>';

async function compile(files) {
  const out = writeFolder({});
  const { built, failed } = await buildPlugins(writeFolder(files), out);
  if (failed.length) throw failed[0].error;
  const tags = built.map(
    ({ name, stylesheet }) =>
      `${stylesheet ? `<link rel="stylesheet" href="/${name}.css">` : ''}<script src="/${name}.js"></script>`,
  );
  return { out, tags: tags.join('') };
}

/** Helpers for code that runs in the page. */
function definePageHelpers() {
  window.numbered = (count, fields = () => ({})) =>
    Array.from({ length: count }, (_, index) => ({
      title: `Tide ${index + 1}`,
      description: `About ${index + 1}`,
      ...fields(index + 1),
    }));
  window.addText = (options) =>
    Spice.add({ id: 'tides', name: 'Tides', templates: { group: 'text' }, ...options });
}

/**
 * `open` loads a results page. Every request is answered here: from `routes` by path prefix, from dist/,
 * from the compiled `plugins`, or with a picture. An uncaught error fails the test.
 */
export const test = base.extend({
  browser: [
    async ({ browser, browserName }, use) => {
      if (browserName === 'firefox') skipMediaEmulation(browser);
      await use(browser);
    },
    { scope: 'worker' },
  ],
  requests: async ({ page }, use) => {
    const urls = [];
    page.on('request', (request) => urls.push(request.url()));
    await use(urls);
  },
  consoleErrors: async ({ page }, use) => {
    const errors = [];
    page.on(
      'console',
      (message) =>
        message.type() === 'error' && message.text().startsWith('Spice') && errors.push(message.text()),
    );
    await use(errors);
  },
  bar: ({ page }, use) => use(page.locator('#spice-answerbar')),
  tiles: ({ bar }, use) => use(bar.locator('.is-active .tile')),
  open: async ({ page }, use) => {
    const uncaught = [];
    page.on('pageerror', (error) => uncaught.push(error.message));
    await page.addInitScript(definePageHelpers);
    await use(
      async ({
        query = '',
        script = 'spice.js',
        head = '',
        before = '',
        after = '',
        dir = 'ltr',
        plugins,
        routes = {},
        headers,
        html,
      } = {}) => {
        const compiled = plugins && (await compile(plugins));
        const body =
          html ??
          `<!doctype html><html lang="en" dir="${dir}"><meta charset="utf-8"><title>Results</title>
        <link rel="stylesheet" href="/dist/spice.css">${head}<body>${before}<div id="spice-answerbar"></div>
        <script src="/dist/${script}"></script>${compiled?.tags ?? ''}${after}`;
        await page.route('**/*', (route) => {
          const { pathname } = new URL(route.request().url());
          const given = Object.entries(routes).find(([prefix]) => pathname.startsWith(prefix))?.[1];
          if (typeof given === 'function') return given(route);
          if (given) return route.fulfill({ contentType: 'text/javascript', body: given });
          if (route.request().isNavigationRequest()) {
            return route.fulfill({
              contentType: 'text/html',
              headers,
              body: pathname === '/' ? body : `<h1>${pathname}</h1>`,
            });
          }
          const file = join(pathname.startsWith('/dist/') ? '.' : (compiled?.out ?? '.cache'), pathname);
          if (existsSync(file)) return route.fulfill({ path: file });
          const isPicture = route.request().resourceType() === 'image' && !/missing|^\/iu\//.test(pathname);
          return route.fulfill(isPicture ? { contentType: 'image/svg+xml', body: PICTURE } : { status: 404 });
        });
        await page.goto(`${ORIGIN}/?q=${encodeURIComponent(query)}`);
      },
    );
    expect(uncaught).toEqual([]);
  },
});

export { expect };

/** The text that a reader sees, with its spaces tidied. */
export const seenText = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ').trim();
