import { expect, seenText, test } from '../results-page';

const openTab = (bar) => bar.getByRole('tab', { selected: true });

test('with no answer the bar is empty and takes no room', async ({ open, page, bar, consoleErrors }) => {
  await open();
  await page.evaluate(() => {
    Spice.failed('tides');
    addText({ data: [] });
    addText({ data: numbered(3), normalize: () => null });
  });
  expect(await bar.evaluate((element) => [element.innerHTML, element.offsetHeight])).toEqual(['', 0]);
  expect(consoleErrors).toEqual([]);
});

test(
  'the highest signal opens, the earliest of equals, until the reader chooses',
  { tag: '@interaction' },
  async ({ open, page, bar }) => {
    await open();
    const add = (name, signal) =>
      page.evaluate((given) => addText({ ...given, id: given.name, data: { title: `${given.name} card` } }), {
        name,
        signal,
      });
    await add('Low', 'low');
    await expect(openTab(bar)).toHaveText('Low');
    await add('Plain');
    await add('Medium', 'medium');
    await expect(openTab(bar)).toHaveText('Plain');
    await bar.getByRole('tab', { name: 'Low' }).click();
    await add('High', 'high');
    await expect(bar.getByRole('tab')).toHaveText(['Low', 'Plain', 'Medium', 'High']);
    expect(await seenText(bar.getByRole('tabpanel'))).toBe('Low card');
  },
);

test('a second add is ignored, and a later failure leaves the answer', async ({ open, page, bar }) => {
  await open();
  await page.evaluate(() => {
    addText({ data: { title: 'First' } });
    DDH.add({ id: 'tides', data: { title: 'Second' }, templates: { group: 'text' } });
    Spice.failed('tides');
  });
  await expect(bar.getByRole('heading')).toHaveText(['First']);
  expect(
    await page.evaluate(() => [DDH === Spice, Spice.getDOM('tides').attr('id'), Spice.getDOM('none').length]),
  ).toEqual([true, 'zci-tides', 0]);
});

test(
  'hooks fire as tabs open and close, with the same items each time',
  { tag: '@interaction' },
  async ({ open, page, bar }) => {
    await open();
    await page.evaluate(() => {
      window.log = [];
      const hooks = ['onShow', 'onHide', 'onItemSelected', 'onItemUnselect'].map((name) => [
        name,
        (item) => log.push(`${name} ${item?.title ?? ''}`.trim()),
      ]);
      const onItemShown = (item) => log.push(`shown ${item.title} x${(item.times = (item.times ?? 0) + 1)}`);
      addText({ data: numbered(2), ...Object.fromEntries(hooks), onItemShown });
      addText({ id: 'card', name: 'Card', data: { title: 'Lone' }, ...Object.fromEntries(hooks) });
    });
    const taken = () => page.evaluate(() => log.splice(0));
    expect(await taken()).toEqual(['onShow', 'shown Tide 1 x1', 'shown Tide 2 x1']);
    await bar.getByText('About 1').click();
    await bar.locator('.tile').getByText('About 2').click();
    expect(await taken()).toEqual([
      'onItemSelected Tide 1',
      'onItemUnselect Tide 1',
      'onItemSelected Tide 2',
    ]);
    await bar.getByRole('tab', { name: 'Card' }).click();
    expect(await taken()).toEqual(['onHide', 'onShow', 'onItemSelected Lone']);
    await bar.getByRole('tab', { name: 'Tides' }).click();
    expect(await taken()).toEqual([
      'onItemUnselect Lone',
      'onHide',
      'onShow',
      'shown Tide 1 x2',
      'shown Tide 2 x2',
    ]);
  },
);

test(
  'item.set redraws the tile and pane for listed fields only, and fires no hook',
  { tag: '@interaction' },
  async ({ open, page, bar, tiles }) => {
    await open();
    await page.evaluate(() => {
      window.shown = [];
      addText({
        data: numbered(2),
        meta: { rerender: ['description'] },
        onItemShown: (item) => shown.push(item),
      });
      shown[0].set('title', 'Renamed');
    });
    await tiles.first().click();
    await expect(tiles.first()).toContainText('Tide 1');
    await page.evaluate(() => shown[0].set({ description: 'Fresh' }));
    expect(await seenText(bar.locator('.tile.is-selected'))).toBe('Renamed Fresh');
    expect(await seenText(bar.locator('.detail'))).toBe('Renamed Fresh');
    expect(await page.evaluate(() => [shown.length, shown[0].$html.is('.tile.is-selected')])).toEqual([
      2,
      true,
    ]);
  },
);

const findsItsButton = `addText({ data: {}, templates: { group: 'base', options: { content: () => '<button>Go</button>' } },
  onShow() { document.title = Spice.getDOM('tides').find('button')[0].checkVisibility() } })`;

test('a call before the page is ready shows, with its DOM in place for onShow', async ({ open, page }) => {
  await open({
    html: `<script src="/dist/spice.js"></script><script>${findsItsButton}</script><body><div id="spice-answerbar"></div>`,
  });
  await expect(page).toHaveTitle('true');
});

test('so does a call that waited for a slow library', async ({ open, page }) => {
  let release;
  const slow = new Promise((resolve) => (release = resolve));
  await open({
    routes: {
      '/dist/lib/moment.js': (route) => slow.then(() => route.fulfill({ path: 'dist/lib/moment.js' })),
    },
  });
  await page.evaluate(`DDG.require('moment.js', () => ${findsItsButton})`);
  await expect(page).toHaveTitle('Results');
  release();
  await expect(page).toHaveTitle('true');
});

const WRONG = [
  [`templates: { item: 'text_itme' }`, 'templates.item', 'Did you mean "text_item"?'],
  [
    `templates: { group: 'text', options: { footer: 'DDH.tides.fot' } }`,
    'templates.options.footer',
    'is no template',
  ],
  [`normalize: 'title'`, 'normalize', 'Pass a function'],
  [`data: undefined`, 'data', 'call Spice.failed'],
  [`templates: undefined`, 'templates', `group: 'text'`],
  [`normalize: (item) => item.a.b`, 'normalize', 'threw TypeError'],
  [`sort_fields: { x() { throw new Error('no order') } }, sort_default: 'x'`, 'sort_fields.x', 'no order'],
  [`templates: { item() { throw new Error('no tile') } }`, 'templates.item', 'no tile'],
];
for (const [options, option, fix] of WRONG) {
  test(`one named error, and other answers go on: ${options}`, async ({ open, page, bar, consoleErrors }) => {
    await open();
    const handled = await page.evaluate(`{
      const handled = [];
      Spice.configure({ onError: ({ plugin, option }) => handled.push([plugin, option]) });
      addText({ signal: 'high', data: numbered(2), ${options} });
      addText({ id: 'other', name: 'Other', data: { title: 'Fine' } });
      handled }`);
    expect(handled).toEqual([['tides', option]]);
    expect(consoleErrors).toEqual([expect.stringContaining(`Spice plugin "tides": ${option} `)]);
    expect(consoleErrors[0]).toContain(fix);
    await expect(bar.getByRole('tab')).toHaveText(['Other']);
  });
}

test('an event hook that throws is reported once, and the drawn answer stays', async ({
  open,
  page,
  tiles,
  consoleErrors,
}) => {
  await open();
  await page.evaluate(() => addText({ data: numbered(3), onItemShown: (item) => item.a.b }));
  await expect(tiles).toHaveCount(3);
  expect(consoleErrors).toEqual([expect.stringContaining('"tides": onItemShown threw TypeError')]);
});

test('the container and query can be configured, and a missing container is named', async ({
  open,
  page,
  consoleErrors,
}) => {
  await open({ query: '  High   Tide ', before: '<aside></aside>' });
  expect(await page.evaluate(() => [DDG.get_query(), DDG.get_query_encoded(), rq])).toEqual([
    'High Tide',
    'High%20Tide',
    'High%20Tide',
  ]);
  await page.evaluate(() => {
    Spice.configure({ container: 'nav', query: 'ebb' });
    addText({ data: { title: DDG.get_query() } });
    Spice.configure({ container: 'aside' });
  });
  expect(consoleErrors).toEqual([expect.stringContaining('container "nav" is not on the page')]);
  await expect(page.locator('aside').getByRole('heading')).toHaveText('ebb');
});

test('a container that cannot be found is one error, and no plugin is blamed', async ({
  open,
  page,
  consoleErrors,
}) => {
  await open({ before: '<aside></aside>' });
  await page.evaluate(() => {
    Spice.configure({ container: '##bar' });
    for (const id of ['ebb', 'flood']) addText({ id, name: id, data: { title: id } });
    Spice.configure({ container: 'aside' });
  });
  expect(consoleErrors).toEqual([expect.stringMatching(/^Spice: container "##bar" is not on the page/)]);
  await expect(page.locator('aside').getByRole('tab')).toHaveText(['ebb', 'flood']);
});

test('events tell the page what showed, and which step dropped the items', async ({ open, page }) => {
  await open({ query: 'ebb tide' });
  const events = await page.evaluate(() => {
    const events = [];
    for (const name of ['spice:answer', 'spice:failed'])
      document.addEventListener(name, ({ detail }) => events.push(detail));
    addText({
      data: numbered(3),
      normalize: (item) => (item.title === 'Tide 1' ? Spice.failed('tides') : {}),
      relevancy: { primary: [{ required: 'url' }] },
    });
    addText({ data: { title: 'Ebb' } });
    return events;
  });
  expect(events).toEqual([
    { id: 'tides', reason: 'no-items', dropped: { normalize: 1, relevancy: 2, dup: 0 } },
    { id: 'tides', items: [{ title: 'Ebb' }] },
  ]);
});
