import { readFileSync } from 'node:fs';
import { expect, test } from '../results-page';
import { wcagFaults } from '../../axe';

const addTiles = (count = 3) =>
  addText({
    data: numbered(count, (n) => ({ subtitle: `${n} m` })),
    meta: { sourceName: 'Shom', sourceUrl: '/shom' },
  });

test(
  'Tab reaches each part with a visible mark, Enter opens, and Escape returns to the tile',
  { tag: '@interaction' },
  async ({ open, page, bar, tiles }) => {
    await open();
    await page.evaluate(addTiles);
    const stops = [
      bar.getByRole('tab'),
      bar.getByRole('link', { name: 'More at Shom' }),
      bar.getByRole('button', { name: 'Show as a grid' }),
      ...(await tiles.all()),
    ];
    for (const stop of stops) {
      await page.keyboard.press('Tab');
      await expect(stop).toBeFocused();
      await expect(stop).toHaveCSS('outline', /solid 2px/);
    }
    await page.keyboard.press('Enter');
    await expect(tiles.last()).toHaveAttribute('aria-expanded', 'true');
    await expect(bar.getByRole('group', { name: 'Details' })).toBeFocused();
    await page.keyboard.press('ArrowLeft');
    await expect(bar.getByRole('heading')).toHaveText('Tide 2');
    await page.keyboard.press('Escape');
    await expect(bar.getByRole('heading')).toBeHidden();
    await expect(tiles.nth(1)).toBeFocused();
  },
);

for (const [dir, forward] of [
  ['ltr', 'ArrowRight'],
  ['rtl', 'ArrowLeft'],
]) {
  test(
    `arrow keys move along tabs and tiles, keeping the focus in sight (${dir})`,
    { tag: '@interaction' },
    async ({ open, page, bar, tiles }) => {
      await open({ dir });
      await page.evaluate(addTiles, 20);
      await page.evaluate(() => addText({ id: 'b', name: 'Other', data: { title: 'Card' } }));
      await bar.getByRole('tab', { name: 'Tides' }).press(forward);
      await expect(bar.getByRole('tab', { selected: true })).toHaveText('Other');
      await page.keyboard.press(forward);
      await expect(bar.getByRole('tab', { name: 'Tides', selected: true })).toBeFocused();
      await tiles.first().press(forward);
      await expect(tiles.nth(1)).toBeFocused();
      await page.keyboard.press('End');
      await expect(tiles.last()).toBeFocused();
      await expect(tiles.last()).toBeInViewport({ ratio: 1 });
      await bar.getByRole('button', { name: 'Scroll back' }).click();
      await expect(tiles.last()).not.toBeInViewport();
    },
  );
}

test('a new answer is announced politely', async ({ open, page, bar }) => {
  await open();
  await page.evaluate(addTiles);
  await expect(bar.getByRole('status')).toHaveText('Instant answer: Tides');
});

for (const colorScheme of ['light', 'dark']) {
  test(`no axe violation with a tile selected and another hovered (${colorScheme})`, async ({
    open,
    page,
    bar,
    tiles,
  }) => {
    await page.emulateMedia({ colorScheme });
    await open();
    await page.evaluate(() => {
      const names =
        'dk dk2 lt lt2 lt3 slate grey grey-light red red-light blue blue-light blue-dark green gold purple'.split(
          ' ',
        );
      const footer = () => names.map((name) => `<span class="tx-clr--${name}">${name}</span>`).join(' ');
      addText({
        data: numbered(3, (n) => ({ url: `/tide/${n}` })),
        templates: { group: 'text', options: { footer, content: footer } },
      });
    });
    await tiles.first().getByText('About 1').click();
    await tiles.last().hover();
    await expect(bar.locator('spice-bar')).toHaveCSS('color-scheme', colorScheme);
    expect(await wcagFaults(page)).toEqual([]);
  });
}

test('the page can choose the theme and its colours', async ({ open, page, bar }) => {
  await open({ head: '<style>spice-bar { --spice-accent: rgb(255, 200, 0) }</style>' });
  await page.evaluate(addTiles);
  await page.evaluate(() => Spice.configure({ theme: 'dark' }));
  await expect(bar.locator('.dark-bg .tile').first()).toHaveCSS('background-color', 'rgb(41, 44, 51)');
  await expect(bar.getByRole('tab')).toHaveCSS('color', 'rgb(255, 200, 0)');
});

for (const [dir, description, side] of [
  ['ltr', 'ספר חדש (2020)!', 'left'],
  ['rtl', 'A new book (2020)!', 'right'],
]) {
  test(`direction follows the content on a ${dir} page`, async ({ open, page, bar }) => {
    await open({ dir });
    await page.evaluate((description) => addText({ data: { description } }), description);
    const gap = await bar.getByText(description).evaluate((block, side) => {
      const range = new Range();
      range.selectNodeContents(block);
      const whole = range.getBoundingClientRect();
      range.setStart(block.firstChild, block.textContent.length - 1);
      return Math.abs(range.getBoundingClientRect()[side] - whole[side]);
    }, side);
    expect(gap).toBeLessThan(1);
  });
}

test('reduced motion stops scrolling smoothly, and forced colours keep edges and the selection', async ({
  open,
  page,
  bar,
  tiles,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce', forcedColors: 'active' });
  await open();
  await page.evaluate(addTiles);
  await tiles.first().click();
  await expect(bar.locator('.has-tiles')).toHaveCSS('scroll-behavior', 'auto');
  await expect(tiles.first()).toHaveCSS('border-top-width', '2px');
  await expect(tiles.last()).toHaveCSS('border-top-width', '1px');
});

// 640 px is a 1280 px window at 200%.
for (const width of [320, 640]) {
  test.describe(`at ${width} px, by touch`, () => {
    test.use({ viewport: { width, height: 700 }, hasTouch: true });

    test('every control is in sight and the page does not scroll sideways', async ({
      open,
      page,
      bar,
      tiles,
    }) => {
      await open();
      await page.evaluate(() => {
        const meta = {
          sourceName: 'Hydrographic Office',
          sourceUrl: '/shom',
          searchTerm: 'a rather long search term',
        };
        addText({ data: numbered(8), meta, sort_fields: { height: () => 0, time: () => 0 } });
      });
      await tiles.first().tap();
      for (const control of await bar.locator('.metabar :is(a, select, button), .detail button').all())
        await expect(control).toBeInViewport({ ratio: 0.99 });
      expect(await page.evaluate(() => [document.documentElement.scrollWidth, is_mobile])).toEqual([
        width,
        width < 635,
      ]);
    });
  });
}

test('every word of ours can be translated', async ({ open, page, bar, tiles }) => {
  await open();
  const listed = Object.keys(JSON.parse(readFileSync('languages/de.json', 'utf8')));
  const strings = Object.fromEntries(listed.map((text) => [text, text.replace(/(?<!%|\$)[a-z]/gi, 'ж')]));
  await page.evaluate((strings) => Spice.configure({ strings }), strings);
  await page.evaluate(() => {
    const item = {
      title: '1',
      name: '1',
      heading: '1',
      description: '2 '.repeat(900),
      rating: 3,
      reviews: 2,
      reviewCount: 1,
      brand: '4',
      image: '/a.png',
      address: '5',
      lat: 1,
      lon: 1,
      hours: {},
      showDirections: true,
      answerItemTopic: '6',
    };
    const common = {
      name: undefined,
      meta: { sourceName: '7', sourceUrl: '/7', searchTerm: '8', minTopicsForMenu: 0, next: '/js/spice/a/' },
      allowMultipleCalls: true,
      sort_fields: { 1: () => 0, 2: () => 0 },
    };
    addText({ ...common, data: [item, item], templates: { group: 'images' } });
    for (const group of ['info', 'products', 'places'])
      addText({ ...common, id: group, data: item, templates: { group } });
    addText({ id: 'audio', name: '9', data: item, templates: { item: 'audio_item' } });
    nra([{ a: '1' }, { a: '2' }]);
  });
  await tiles.first().click();
  await bar.getByRole('tab').nth(3).click();
  await expect(bar.locator('.leaflet-bar')).toBeVisible();
  const words = await bar.evaluate((element) =>
    [
      element.textContent,
      ...[...element.querySelectorAll('*')].flatMap((each) => [each.ariaLabel, each.title]),
    ].join(' '),
  );
  expect(words).toContain('жжжж');
  expect(words.match(/[a-z]+/gi)).toBeNull();
});

test(
  'arrow keys pass a tile that has nothing to do',
  { tag: '@interaction' },
  async ({ open, page, tiles }) => {
    await open();
    await page.evaluate(() =>
      addText({
        data: numbered(3, (n) => ({ url: n % 2 && `/tide/${n}` })),
        templates: { group: 'text', detail: false },
      }),
    );
    await tiles.first().getByRole('link').press('ArrowRight');
    await page.keyboard.press('ArrowRight');
    await expect(tiles.last().getByRole('link')).toBeFocused();
  },
);

test('on a phone the open tab is in sight', async ({ open, page, bar }) => {
  await page.setViewportSize({ width: 320, height: 600 });
  await open();
  await page.evaluate(() =>
    ['Harbours', 'Tide tables', 'Shipping', 'Forecast'].forEach((name, index) =>
      addText({ id: `a${index}`, name, data: {}, signal: index === 3 ? 'high' : 'low' }),
    ),
  );
  await expect(bar.getByRole('tab', { name: 'Forecast', selected: true })).toBeInViewport({ ratio: 1 });
});

test('axe reports faults, in a later run on the same page too', async ({ open, page }) => {
  await open({ after: '<p>Tides</p>' });
  expect(await wcagFaults(page)).toEqual([]);
  await page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<button></button>'));
  await page.addStyleTag({ content: 'p { color: #ddd }' });
  expect(await wcagFaults(page)).toEqual([
    expect.stringMatching(/^button-name/),
    expect.stringMatching(/^color-contrast/),
  ]);
});
