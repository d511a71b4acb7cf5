import { expect, test } from 'spice-runtime/testing';
import { casesOf, folderOf, gallery, plugins } from './examples';
import { interactions, tilesOf } from './interactions';
import { wcagFaults } from '../axe';

async function expectCase(bar, { sees, tiles }) {
  if (!sees.length) await expect(bar.locator('spice-bar')).toHaveCount(0);
  for (const text of sees) await expect(bar).toContainText(text, { useInnerText: true, ignoreCase: true });
  if (tiles !== undefined) await expect(tilesOf(bar)).toHaveCount(tiles);
}

async function expectAccessible(page) {
  for (const theme of ['dark', 'light']) {
    await page.evaluate((theme) => Spice.configure({ theme }), theme);
    expect.soft(await wcagFaults(page), `axe, ${theme}`).toEqual([]);
  }
}

/** The first body is what the proxy sends when the API is down. The kit fails the test if a plugin throws. */
async function expectNothingFromEmptyReplies(page, query) {
  for (const body of ['', '{}', '[]']) {
    await page.route('**/js/spice/**', (route) => route.fulfill({ body }));
    await page.evaluate((query) => Spice.search(query), query);
    await expect(page.locator('spice-bar')).toHaveCount(0);
  }
}

// Each test loads a page of its own, but in a tab that has compiled the runtime and axe already.
test.use({ reuseContext: true, contextOptions: { reducedMotion: 'reduce' } });

for (const example of gallery) {
  test(`${example.slug} shows its sample, responds, is accessible and survives its API`, async ({
    page,
    showPlugin,
  }) => {
    const bar = await showPlugin(example.plugins.map(folderOf));
    await expectCase(bar, example);
    await expectAccessible(page);

    const before = await bar.innerHTML();
    await interactions[example.slug]?.(bar);
    if ((await bar.innerHTML()) !== before) await expectAccessible(page);

    await page.setViewportSize({ width: 320, height: 640 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await expect(bar.locator('spice-bar')).toHaveClass(/is-mobile/);
    expect(await wcagFaults(page), 'axe, at 320 px').toEqual([]);

    const needsApi = example.plugins.every((plugin) => casesOf(plugin)[0].call);
    const { answers } = await page.evaluate(async () => (await fetch('/answers')).json());
    // The reply to a `show` never reaches the page, so it is given to the back end.
    if (answers.some(({ shows }) => shows)) {
      for (const response of [{}, []])
        await expectCase(await showPlugin(example.plugins.map(folderOf), { response }), { sees: [] });
    } else if (needsApi) await expectNothingFromEmptyReplies(page, example.query);
  });
}

for (const plugin of plugins) {
  const laterCases = casesOf(plugin).slice(1);
  for (const { query, response, ...expected } of laterCases.filter(({ sees }) => sees)) {
    test(`${plugin} answers "${query}"`, async ({ showPlugin }) => {
      await expectCase(await showPlugin(folderOf(plugin), { query, response }), expected);
    });
  }
}

test('books shows nothing when its second call fails', async ({ showPlugin }) => {
  const responses = { '/js/spice/books_works/OL9000001A': undefined };
  await expectCase(await showPlugin(folderOf('books'), { responses }), { sees: [] });
});

test('postcode leaves out a position that the API does not know', async ({ showPlugin }) => {
  const result = { postcode: 'JE2 3AB', country: 'Channel Islands', latitude: null, longitude: null };
  const bar = await showPlugin(folderOf('postcode'), { response: { result } });
  await expect(bar).toContainText('Channel Islands');
  await expect(bar).not.toContainText('Position');
});

test('species shows no unlicensed photograph, and no status that it was not given', async ({
  showPlugin,
}) => {
  const [taxon] = casesOf('species')[0].response.results;
  const default_photo = { ...taxon.default_photo, license_code: null, attribution: 'all rights reserved' };
  const results = [{ ...taxon, default_photo, conservation_status: undefined }];
  const bar = await showPlugin(folderOf('species'), { response: { results } });
  await expect(bar).toContainText('Fratercula arctica');
  await expect(bar.locator('img')).toHaveCount(0);
  await expect(bar).not.toContainText(/Status|reserved/);
});

test('GitHub status never calls an outage no problem, nor names work that has not begun', async ({
  showPlugin,
}) => {
  const { response } = casesOf('github_status').find(({ sample }) => sample === 'incident.sample.json');
  for (const incidents of [response.incidents, []]) {
    const bar = await showPlugin(folderOf('github_status'), { response: { ...response, incidents } });
    await expect(bar).toContainText('Minor Service Outage');
    await expect(bar).not.toContainText(/No service|Database upgrade/);
  }
});
