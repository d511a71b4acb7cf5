import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { EMBED, expect, LOADER, test } from '../site';

const APPS = {
  React: `import { StrictMode, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    function App() {
      const [query, setQuery] = useState('tides Dover');
      const [heard, setHeard] = useState('');
      return <>
        <input value={query} onChange={(event) => setQuery(event.target.value)} />
        {query && <spice-answers server="/spice" query={query} onspice:answer={({ detail }) => setHeard(detail.items[0].title)} />}
        <output>{heard}</output>
      </>;
    }
    createRoot(document.querySelector('main')).render(<StrictMode><App /></StrictMode>);`,
  Vue: `import { createApp } from 'vue/dist/vue.esm-browser.js';
    createApp({
      compilerOptions: { isCustomElement: (tag) => tag === 'spice-answers' },
      data: () => ({ query: 'tides Dover', heard: '' }),
      template: \`<input v-model="query">
        <spice-answers v-if="query" server="/spice" :query="query" @spice:answer="heard = $event.detail.items[0].title" />
        <output>{{ heard }}</output>\`,
    }).mount('main');`,
};

for (const [name, source] of Object.entries(APPS)) {
  test(`in a ${name} app it asks once for each query, and goes with its component`, async ({
    page,
    site,
  }) => {
    const stdin = { contents: `import 'spice-runtime/element'; ${source}`, loader: 'jsx', resolveDir: '.' };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      write: false,
      format: 'esm',
      jsx: 'automatic',
      nodePaths: ['tools/node_modules'],
    });
    site.files['/app.js'] = outputFiles[0].text;
    await site.open('<main></main><script type="module" src="/app.js"></script>');
    await expect(page.getByRole('heading')).toHaveText(['Dover']);
    await page.getByRole('textbox').fill('tides Cork');
    await expect(page.getByRole('heading')).toHaveText(['Cork']);
    await expect(page.locator('output')).toHaveText('Cork');
    expect(site.requests.filter((url) => url.includes('/answers'))).toHaveLength(2);
    await page.getByRole('textbox').clear();
    await expect(page.locator('spice-bar, link[href*="tides"]')).toHaveCount(0);
  });
}

const SWAPPERS = {
  Turbo: 'tools/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js',
  htmx: 'tools/node_modules/htmx.org/dist/htmx.js',
};
const BAR = '<div id="spice-answerbar"></div>';
const LAYOUTS = {
  'the loader in the head': [LOADER, BAR],
  'the loader and an element': ['', `<spice-answers></spice-answers>${LOADER}`],
  'the embed in the body': ['', BAR + EMBED],
};

for (const [name, file] of Object.entries(SWAPPERS)) {
  for (const [layout, [head, body]] of Object.entries(LAYOUTS)) {
    test(`under ${name}, with ${layout}, Back gives one bar that works`, async ({ page, site }) => {
      site.files['/swapper.js'] = readFileSync(file, 'utf8');
      // On any page, Turbo throws if Back comes while it reads a response.
      site.isHostsOwn = ({ stack }) => /^AbortError.*\n.*FetchRequest\.cancel .*swapper\.js/.test(stack);
      const html = `<script src="/swapper.js"></script>${head}<body hx-boost="true"><a href="/?q=shout+next">Next</a>${body}`;
      await site.open(html, 'shout tides');
      await page.evaluate(() => (window.isSamePage = true));
      for (let round = 0; round < 2; round++) {
        await expect(page.getByRole('tab')).toHaveText(['Shout', 'Tides']);
        await page.getByRole('link', { name: 'Next' }).click();
        await expect(page.getByRole('tabpanel')).toHaveText('NEXT');
        await page.goBack();
      }
      await expect(async () => {
        await page.getByRole('tab', { name: 'Tides' }).click({ timeout: 1000 });
        await expect(page.getByRole('heading')).toHaveText('shout', { timeout: 1000 });
      }).toPass();
      await expect(page.locator('spice-bar')).toHaveCount(1);
      expect(await page.evaluate(() => window.isSamePage)).toBe(true);
    });
  }
}
