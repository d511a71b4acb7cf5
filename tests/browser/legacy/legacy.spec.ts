import { expect, seenText, test } from '../results-page';

const SOURCE = `source_name: 'Almanac', source_url: 'https://almanac.example/'`;
const renders = (options, templates) => ({
  plugins: {
    'moon/moon.js': `window.result = Spice.render({ ${SOURCE}, ${options} })`,
    ...Object.fromEntries(
      Object.entries(templates).map(([name, source]) => [`moon/${name}.handlebars`, source]),
    ),
  },
});

test.describe('Spice.render', () => {
  test('shows a header as text, a body, a thumbnail and the source', async ({ open, bar }) => {
    await open(
      renders(`data: { phase: 'Full' }, header1: '<Moon>', image_url: '/iu/?u=https://a.example/m.png'`, {
        moon: '{{phase}}',
      }),
    );
    await expect(bar.getByRole('tab')).toHaveText('Almanac');
    expect(await seenText(bar.getByRole('tabpanel'))).toBe('<Moon> Full More at Almanac');
    await expect(bar.locator('#spice_moon')).toHaveText('Full');
    await expect(bar.locator('#zero_click_image img')).toHaveAttribute('src', 'https://a.example/m.png');
  });

  test('folds a tall body unless told not to', async ({ open, page, bar }) => {
    await open(renders('data: {}', { moon: '{{#loop 30}}<p>Night {{@index}}</p>{{/loop}}' }));
    await expect(bar.getByText('Night 20')).not.toBeInViewport();
    await bar.getByRole('button', { name: 'Show More' }).click();
    await expect(bar.getByText('Night 20')).toBeInViewport();
    await page.evaluate(() => {
      Spice.clear();
      Spice.render({ template_normal: 'moon', force_no_fold: 1 });
    });
    await expect(bar.getByText('Night 20')).toBeInViewport();
  });

  test('a list shows some items, and the rest up to max on request', async ({ open, bar }) => {
    await open(
      renders(
        `template_frame: 'list', template_options: { items: [1, 2, 3, 4], template_item: 'row', show: 2, max: 3 }`,
        { row: 'Night {{this}}' },
      ),
    );
    await expect(bar.getByRole('listitem')).toHaveText(['Night 1', 'Night 2']);
    await bar.getByRole('button', { name: 'Show 1 more' }).click();
    await expect(bar.getByRole('listitem')).toHaveCount(3);
  });

  test('a carousel opens a detail, calls back and takes more items', async ({ open, page, bar }) => {
    const options = `template_frame: 'carousel', template_options: { items: { a: 1, b: 2 }, template_detail: 'big' },
      item_callback: (index, item, options, seen) => (document.title = [index, item, seen, $('#ddgc_detail').text()])`;
    await open(renders(options, { moon: '<span>Night {{this}}</span>', big: 'All of {{this}}' }));
    await page.evaluate(() => result([3]));
    await bar.getByRole('button', { name: 'Night 3' }).press('Enter');
    await expect(page).toHaveTitle('2,3,false,All of 3');
    await expect(bar.locator('.ddgc_selected')).toHaveText('Night 3');
  });

  test('one item has no frame, and its handler may change the header', async ({ open, bar }) => {
    const options = `template_frame: 'carousel', template_options: { items: [1], template_detail: 'big', single_item_handler(o) { o.header1 = 'Only' } }`;
    await open(renders(options, { big: 'All of {{this}}' }));
    expect(await seenText(bar.getByRole('tabpanel'))).toBe('Only All of 1 More at Almanac');
  });

  test('two panes sit side by side', async ({ open, bar }) => {
    await open(
      renders(
        `data: 'rise', template_frame: 'twopane', template_options: { left: { template: 'side' }, right: { template: 'side', data: 'set' } }`,
        { side: 'Moon{{this}}' },
      ),
    );
    const [left, right] = [
      await bar.getByText('Moonrise').boundingBox(),
      await bar.getByText('Moonset').boundingBox(),
    ];
    expect(right.y).toBe(left.y);
    expect(right.x).toBeGreaterThan(left.x);
  });

  test('an unknown template is a named error', async ({ open, bar, consoleErrors }) => {
    await open(renders(`data: {}, template_normal: 'sun'`, {}));
    expect(consoleErrors).toEqual([
      expect.stringContaining('"moon": template_normal is "sun", which is no template'),
    ]);
    await expect(bar).toBeEmpty();
  });
});

test.describe('nra', () => {
  test('shows the first item, and at most two more on request', async ({ open, page, bar }) => {
    await open();
    await page.evaluate(() => {
      const item = (fields) => Object.assign([], { s: 'Almanac', u: '//almanac.example', ...fields });
      nra([
        undefined,
        item({}),
        item({ h: '<i>Moon</i>', a: '<b>Full</b>' }),
        item({ a: 'Waning', t: 'Next' }),
        item({ a: 'New' }),
        item({ a: 'Never', t: 'Fourth' }),
      ]);
    });
    expect(await seenText(bar.getByRole('tabpanel'))).toBe('Moon Full More at Almanac Next More');
    await bar.getByText('Next').click();
    await expect(bar.getByText('Waning')).toBeVisible();
  });

  test('inserts a node itself, with its listeners and YUI styling', async ({ open, page, bar }) => {
    await open();
    await page.evaluate(() => {
      const { Dom, Event } = YAHOO.util;
      const node = d.createElement('div');
      node.append('Moon', nur('', 'Crater', '/iu/?u=/crater.png', 20, 30));
      Dom.addClass(node, 'one  two');
      Dom.setStyle(node, 'margin-bottom', '7px');
      Dom.setStyle('nowhere', 'float', 'left');
      Event.addListener(node, 'click', function () {
        Dom.removeClass(this, 'one');
      });
      Spice.nra([{ a: node }]);
    });
    await expect(bar.locator('.one.two')).toHaveCSS('margin-bottom', '7px');
    await expect(bar.getByTitle('Crater')).toHaveAttribute('src', '/crater.png');
    await bar.getByText('Moon').click();
    await expect(bar.getByText('Moon')).toHaveClass('two');
  });

  test('inline DDG.toggle links work inside the box, and cannot reach the page', async ({
    open,
    page,
    bar,
  }) => {
    await open({ before: '<p id="logo">Host</p>' });
    await page.evaluate(() =>
      nra([
        {
          a: `<a href="javascript:;" onclick="DDG.toggle('rest', 1); DDG.toggle('logo', -1);">More...</a><span id="rest" style="display: none">Rest</span>`,
        },
      ]),
    );
    await bar.getByRole('button', { name: 'More...' }).press('Enter');
    await expect(bar.getByText('Rest')).toBeVisible();
    await expect(page.getByText('Host')).toBeVisible();
  });

  test('nrj makes a follow-up call, whose element stays for the plugin to read', async ({
    open,
    page,
    bar,
  }) => {
    await open({ routes: { '/js/spice/moon/': 'ddg_spice_moon("Full");' } });
    await page.evaluate(() => {
      window.ddg_spice_moon = (phase) =>
        nra([{ a: `${phase} ${$('script[src*="/js/spice/moon/"]').attr('src')}` }]);
      nrj('/js/spice/moon/today', true);
    });
    await expect(bar.getByRole('tabpanel')).toContainText('Full /js/spice/moon/today');
  });
});

test("jQuery has 1.x's load shortcut and andSelf", async ({ open, page }) => {
  await open();
  const event = await page.evaluate(
    () =>
      new Promise((resolve) =>
        $('<img>')
          .load(({ type }) => resolve(type))
          .attr('src', '/a.png'),
      ),
  );
  expect(event).toBe('load');
  expect(await page.evaluate(() => $('html').children().andSelf().length)).toBe(3);
});
