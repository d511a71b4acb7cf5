import { expect, test } from '../results-page';

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    window.addMore = (data, options) => addText({ data, allowMultipleCalls: true, ...options });
  }),
);

test('a card that becomes tiles is hidden and shown again, and gets its grid toggle', async ({
  open,
  page,
  bar,
}) => {
  await open();
  const log = await page.evaluate(() => {
    const log = [];
    addMore(numbered(1), { onShow: () => log.push('show'), onHide: () => log.push('hide') });
    addMore(numbered(2));
    return log;
  });
  expect(log).toEqual(['show', 'hide', 'show']);
  await expect(bar.getByRole('button', { name: 'Show as a grid' })).toBeVisible();
});

test('a call that cannot be drawn is taken back, and later ones work', async ({
  open,
  page,
  bar,
  tiles,
  consoleErrors,
}) => {
  await open();
  await page.evaluate(() => {
    addMore(numbered(2), { templates: { item: ({ title }) => title.toUpperCase() } });
    addMore([{}]);
    addMore([{ title: 'last' }]);
  });
  await expect(tiles).toHaveText(['TIDE 1', 'TIDE 2', 'LAST']);
  await expect(bar).toContainText('Showing 3 Items');
  expect(consoleErrors).toHaveLength(1);
});

test('one item with a next page offers it, until a page adds nothing', async ({ open, page, bar }) => {
  await open({ routes: { '/js/spice/tides/2': 'ddg_spice_tides([]);' } });
  await page.evaluate(() => {
    window.ddg_spice_tides = () => Spice.failed('tides');
    addMore(numbered(1), { meta: { next: '/js/spice/tides/2' } });
  });
  await bar.getByRole('button', { name: 'Load more' }).click();
  await expect(bar.getByRole('button', { name: 'Load more' })).toBeHidden();
  await expect(bar).toContainText('Tide 1');
});

test('a next page that fails says so, and can be tried again', async ({ open, page, bar, tiles }) => {
  const replies = [{ status: 503 }, { body: 'ddg_spice_tides([{ "title": "Last" }]);' }];
  await open({ routes: { '/js/spice/tides/2': (route) => route.fulfill(replies.shift()) } });
  await page.evaluate(() => {
    window.ddg_spice_tides = (items) => addMore(items);
    addMore(numbered(1), { meta: { next: '/js/spice/tides/2' } });
  });
  await bar.getByRole('button', { name: 'Load more' }).click();
  await bar.getByRole('button', { name: 'Could not load' }).click();
  await expect(tiles).toHaveText([/Tide 1/, 'Last']);
});

test('the selected tile stays in the row when later items sort before it', async ({
  open,
  page,
  bar,
  tiles,
}) => {
  await open();
  await page.evaluate(() =>
    addMore(
      numbered(2, () => ({ rank: 9 })),
      { sort_fields: { rank: (a, b) => a.rank - b.rank }, sort_default: 'rank' },
    ),
  );
  await tiles.first().click();
  await page.evaluate(() => addMore(numbered(200, () => ({ rank: 1 }))));
  await page.keyboard.press('Escape');
  await expect(tiles.nth(200)).toBeFocused();
  await expect(bar.locator('.detail')).toBeHidden();
});
