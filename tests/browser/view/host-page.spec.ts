import { expect, test } from '../results-page';

const addLinks = (page) =>
  page.evaluate(() =>
    addText({
      data: numbered(3, (n) => ({ url: `/tide/${n}` })),
      templates: { group: 'text', item_detail: false },
    }),
  );

for (const size of ['62.5%', '24px']) {
  test(`text is 14 px under a root font size of ${size}`, async ({ open, page, tiles }) => {
    await open({ head: `<style>html { font-size: ${size} }</style>` });
    await addLinks(page);
    await expect(page.getByRole('tab')).toHaveCSS('font-size', '14px');
    await expect(tiles.getByText('About 1')).toHaveCSS('font-size', '13px');
  });
}

test("text follows the reader's own font size", async ({ open, page }) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Page.setFontSizes', { fontSizes: { standard: 24 } });
  await open({ head: '<style>html { font-size: 10px }</style>' });
  await addLinks(page);
  await expect(page.getByRole('tab')).toHaveCSS('font-size', '21px');
});

for (const [how, head, button] of [
  ['a middle click', '', 'middle'],
  ['a click under <base target="_blank">', '<base target="_blank">', 'left'],
]) {
  test(`${how} on a link tile's text opens a new tab`, async ({ open, page, context, tiles }) => {
    await context.route('**/tide/*', (route) => route.fulfill({ body: 'Tide' }));
    await open({ head });
    await addLinks(page);
    const [opened] = await Promise.all([
      context.waitForEvent('page'),
      tiles.getByText('About 2').click({ button }),
    ]);
    await expect(opened).toHaveURL(/\/tide\/2$/);
    expect(new URL(page.url()).pathname).toBe('/');
  });
}

test('the dark theme prints as dark text', async ({ open, page, bar }) => {
  await open();
  await page.evaluate(() => (Spice.configure({ theme: 'dark' }), addText({ data: numbered(1) })));
  await page.emulateMedia({ media: 'print' });
  await expect(bar.getByRole('heading')).toHaveCSS('color', 'rgb(28, 31, 38)');
  await expect(bar.locator('spice-bar')).not.toHaveClass(/dark-bg/);
});

test(
  "a key that the bar handles does not reach the host's shortcuts",
  { tag: '@interaction' },
  async ({ open, page, tiles }) => {
    await open();
    await page.evaluate(() => {
      window.heard = [];
      document.addEventListener('keydown', ({ key }) => heard.push(key));
      addText({ data: numbered(3) });
      addText({ id: 'wind', name: 'Wind', data: numbered(1) });
    });
    await page.getByRole('tab').first().focus();
    for (const key of ['ArrowRight', 'Home', 'x']) await page.keyboard.press(key);
    await tiles.first().focus();
    for (const key of ['ArrowRight', 'Enter', 'ArrowRight', 'Escape', 'Escape'])
      await page.keyboard.press(key);
    await expect(tiles.last()).toBeFocused();
    expect(await page.evaluate(() => heard)).toEqual(['x', 'Escape']);
  },
);

test('one tile is counted in correct English', async ({ open, page, bar }) => {
  await open();
  const meta = { itemType: 'Tides', searchTerm: 'Dover' };
  await page.evaluate(
    (meta) => addText({ data: numbered(1), meta, templates: { group: 'text', detail: false } }),
    meta,
  );
  await expect(bar.locator('.metabar__text')).toHaveText('Tides: 1 result for Dover');
});

test('pins on both sides of longitude 180 are close up, with the western one on the left', async ({
  open,
  page,
  bar,
}) => {
  await open();
  const data = [
    { name: 'East', lat: -16.8, lon: -179.87 },
    { name: 'West', lat: -16.8, lon: 179.9 },
  ];
  await page.evaluate((data) => addText({ data, templates: { group: 'places' } }), data);
  const leftOf = async (name) => (await bar.locator(`.mapview-marker[data-name=${name}]`).boundingBox()).x;
  await expect.poll(async () => (await leftOf('East')) - (await leftOf('West'))).toBeGreaterThan(100);
});

test("a map fits meta.bounds, and a plugin's tiles go through the image proxy", async ({
  open,
  page,
  requests,
}) => {
  await open();
  await page.evaluate(() => {
    Spice.configure({ imageProxy: '/pictures/' });
    const meta = {
      bounds: [
        [51.4995, -0.125],
        [51.5005, -0.124],
      ],
      mapTiles: 'https://tiles.example/{z}/{x}/{y}.png',
    };
    addText({ view: 'Map', meta, data: { name: 'Tower', lat: 51.5, lon: -0.1245 } });
  });
  await expect.poll(() => requests.join()).toMatch(/\/pictures\/\?u=https%3A%2F%2Ftiles\.example%2F1[67]%2F/);
  expect(requests.filter((url) => url.startsWith('https://tiles'))).toEqual([]);
});

test('an older plugin on a build without it is told which to use', async ({ open, page, consoleErrors }) => {
  const plugins = { 'old/old.js': 'function ddg_spice_old() { Spice.render({}) }' };
  await open({
    script: 'spice.slim.js',
    plugins,
    routes: { '/answers': '{"answers":[{"name":"old","callback":"ddg_spice_old"}]}' },
  });
  await page.evaluate(() => Spice.search('old'));
  expect(consoleErrors).toEqual([
    expect.stringContaining('Spice.render is not in this build of Spice. Load dist/spice.js'),
  ]);
});

test('a stale answer shows its age', async ({ open, page, bar }) => {
  const answers = [{ name: 'alert', call: '/js/spice/alert/' }];
  await open({
    plugins: {
      'alert/alert.js':
        'function ddg_spice_alert(data) { Spice.add({ data, templates: { group: "text" } }) }',
    },
    routes: {
      '/answers': JSON.stringify({ answers }),
      '/js/spice/': (route) =>
        route.fulfill({ headers: { 'spice-age': '11000' }, body: 'ddg_spice_alert({"title":"Calm"})' }),
    },
  });
  await page.evaluate(() => Spice.search('alert'));
  await expect(bar.getByRole('tabpanel')).toHaveText(
    'CalmLast updated 3 hours ago. The source is not answering.',
  );
});
