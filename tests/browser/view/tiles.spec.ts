import { expect, seenText, test } from '../results-page';

test('the meta bar counts the items and links to the source', async ({ open, page, bar }) => {
  await open();
  await page.evaluate(() => {
    const meta = {
      itemType: 'tides',
      searchTerm: '<i>Brest</i>',
      sourceName: 'Shom',
      sourceUrl: 'https://shom.example/',
      secondaryText: '<b>Local time</b>',
      total: [1],
    };
    addText({ data: numbered(3), meta });
  });
  expect(await seenText(bar.locator('.metabar'))).toBe(
    'Showing 3 Tides for <i>Brest</i> Local time More at Shom',
  );
  await expect(bar.getByRole('link', { name: 'More at Shom' })).toHaveAttribute(
    'href',
    'https://shom.example/',
  );
});

test('arrows scroll the row, and the toggle wraps it into a grid', async ({ open, page, bar, tiles }) => {
  await open();
  await page.evaluate(() => addText({ data: numbered(9) }));
  const [back, forward] = ['back', 'forward'].map((way) =>
    bar.getByRole('button', { name: `Scroll ${way}` }),
  );
  await expect(back).toBeHidden();
  await forward.click();
  await expect(tiles.last()).toBeInViewport({ ratio: 1 });
  await expect(forward).toBeHidden();
  await back.click();
  await expect(tiles.first()).toBeInViewport({ ratio: 1 });
  await bar.getByRole('button', { name: 'Show as a grid' }).click();
  for (const tile of await tiles.all()) await expect(tile).toBeInViewport({ ratio: 1 });
});

test('the pane opens under a tile, steps through the items and closes', async ({
  open,
  page,
  bar,
  tiles,
}) => {
  await open();
  await page.evaluate(() => addText({ data: numbered(3) }));
  const pane = bar.getByRole('group', { name: 'Details' });
  await tiles.nth(1).click();
  await pane.getByRole('button', { name: 'Next' }).click();
  await expect(pane.getByRole('heading')).toHaveText('Tide 3');
  await expect(pane.getByRole('button', { name: 'Next' })).toBeDisabled();
  await pane.getByRole('button', { name: 'Previous' }).click();
  await expect(bar.locator('.is-selected')).toContainText('Tide 2');
  await pane.getByRole('button', { name: 'Close' }).click();
  await expect(pane).toBeHidden();
});

test('with no pane a tile follows its URL, and a link inside keeps its own', async ({
  open,
  page,
  tiles,
}) => {
  await open();
  const show = () =>
    page.evaluate(() =>
      addText({
        data: numbered(2, (n) => ({ url: `/tide/${n}` })),
        templates: {
          group: 'text',
          item_detail: false,
          options: { footer: () => '<a href="/port">Port</a>' },
        },
      }),
    );
  await show();
  await tiles.getByText('About 2').click();
  await expect(page).toHaveURL('http://localhost/tide/2');
  await page.goto('http://localhost/');
  await show();
  await tiles.first().getByText('Port').click();
  await expect(page).toHaveURL('http://localhost/port');
});

test('the reader can pick among several orders', async ({ open, page, bar }) => {
  await open();
  await page.evaluate(() => {
    const data = [10, 2, 33].map((rank) => ({ title: rank, rank }));
    addText({
      data,
      sort_fields: { rank: (a, b) => a.rank - b.rank, highest_first: (a, b) => b.rank - a.rank },
      sort_default: 'rank',
    });
  });
  await expect(bar.locator('.tile__title')).toHaveText(['2', '10', '33']);
  await bar.getByLabel('Sort by').selectOption({ label: 'Highest first' });
  await expect(bar.locator('.tile__title')).toHaveText(['33', '10', '2']);
});

test('fifty tiles exist at once, and more as the reader nears them', async ({ open, page, bar, tiles }) => {
  await open();
  const atOnce = await page.evaluate(() => {
    window.shown = 0;
    addText({ data: numbered(130), onItemShown: () => shown++ });
    return document.querySelectorAll('.tile').length;
  });
  expect(atOnce).toBe(50);
  await expect(bar).toContainText('Showing 130 Items');
  await tiles.nth(48).scrollIntoViewIfNeeded();
  await expect(tiles).toHaveCount(100);
  await bar.getByRole('button', { name: 'Show as a grid' }).click();
  await tiles.last().scrollIntoViewIfNeeded();
  await expect(tiles).toHaveCount(130);
  expect(await page.evaluate(() => shown)).toBe(130);
});

test('selectedItem starts the row at that item, however far along', async ({ open, page, tiles }) => {
  await open();
  await page.evaluate(() =>
    addText({ data: numbered(200, (id) => ({ id })), meta: { idField: 'id', selectedItem: 120 } }),
  );
  await expect(tiles.nth(119)).toBeInViewport({ ratio: 1 });
});

test('the topic menu narrows the tiles', async ({ open, page, bar, tiles }) => {
  await open();
  await page.evaluate(() =>
    addText({
      data: numbered(5, (n) => ({ answerItemTopic: n % 2 ? 'Spring' : 'Neap' })),
      meta: { minTopicsForMenu: 1 },
    }),
  );
  await expect(bar.getByRole('group', { name: 'Topics' }).getByRole('button')).toHaveText([
    'All 5',
    'Spring 3',
    'Neap 2',
  ]);
  await bar.getByRole('button', { name: 'Neap' }).click();
  await expect(tiles).toContainText(['Tide 2', 'Tide 4']);
  await expect(tiles).toHaveCount(2);
});

test('later calls turn a card into tiles, and the last tile loads the next page', async ({
  open,
  page,
  bar,
  tiles,
}) => {
  await open({ routes: { '/js/spice/tides/2': 'ddg_spice_tides({"items":[{"title":"Last"}]});' } });
  await page.evaluate(() => {
    window.ddg_spice_tides = ({ items, next }) =>
      addText({ data: items, meta: { next }, allowMultipleCalls: true });
    ddg_spice_tides({ items: [{ title: 'First' }] });
  });
  await expect(bar.getByRole('heading')).toHaveText('First');
  await page.evaluate(() => ddg_spice_tides({ items: [{ title: 'Second' }], next: '/js/spice/tides/2' }));
  await bar.getByRole('button', { name: 'Load more' }).press('Enter');
  await expect(tiles).toHaveText(['First', 'Second', 'Last']);
  await expect(tiles.last()).toBeFocused();
});

test('flipping tiles turn over, and expanding tiles grow in place', async ({ open, page, bar, tiles }) => {
  await open({
    head: '<style>.rest { display: none } .is-selected .rest { display: block; width: 400px }</style>',
  });
  await page.evaluate(() => {
    const data = [1, 2].map((n) => ({
      data_front: { title: `Front ${n}` },
      data_back: { title: `Back ${n}` },
    }));
    addText({ data, templates: { item: 'basic_flipping_item' } });
    addText({
      id: 'e',
      name: 'Expanding',
      data: numbered(2, (n) => ({ canExpand: n === 1 })),
      templates: {
        item: 'base_expanding_item',
        options: { content: () => 'Start <p class="rest">Rest</p>' },
      },
    });
  });
  await tiles.first().click();
  expect(await seenText(bar.locator('.has-tiles').first())).toBe('Back 1 Front 2');
  await bar.getByRole('tab', { name: 'Expanding' }).click();
  await tiles.first().click();
  await tiles.last().click();
  expect(await seenText(bar.locator('.is-active .has-tiles'))).toBe('Start Rest Start');
  expect((await tiles.first().boundingBox()).width).toBeGreaterThanOrEqual(400);
});

for (const [group, field] of [
  ['images', 'thumbnail'],
  ['movies', 'image'],
  ['media', 'image'],
]) {
  test(`a missing or broken picture does not blank a tile of ${group}`, async ({
    open,
    page,
    tiles,
    requests,
  }) => {
    await open();
    await page.evaluate(
      ([group, field]) => {
        const data = ['/a.png', undefined, '/missing.png', `/${undefined}`].map((url, n) => ({
          title: `T${n}`,
          url: `/t${n}`,
          [field]: url,
        }));
        addText({ data, templates: { group } });
      },
      [group, field],
    );
    await expect(tiles.nth(2).locator('img')).toHaveCSS('opacity', '0');
    await expect(tiles.first().locator('img')).toHaveCSS('opacity', '1');
    const seen = await tiles.evaluateAll((all) =>
      all.map((tile) => {
        const media = tile.firstElementChild;
        const placeholder =
          getComputedStyle(media, '::before').content.includes('T') ||
          /block/.test(getComputedStyle(media, '::after').display);
        return { size: `${tile.offsetWidth}x${tile.offsetHeight}`, link: tile.dataset.link, placeholder };
      }),
    );
    expect(seen).toEqual(
      [0, 1, 2, 3].map((n) => ({ size: seen[0].size, link: `/t${n}`, placeholder: n > 0 })),
    );
    await expect(tiles.nth(2).getByText('Could not load')).toBeVisible();
    await expect(tiles.getByText('Could not load')).toHaveCount(1);
    expect(requests.filter((url) => url.endsWith('undefined'))).toEqual([]);
  });
}
