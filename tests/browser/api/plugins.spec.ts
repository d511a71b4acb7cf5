import { expect, seenText, test } from '../results-page';

const card = (name, more = '') =>
  `Spice.add({ name: '${name}', data: { price: 5 }, templates: { group: 'base', options: { content: Spice.${name}.content } } }); ${more}`;

test('a compiled script runs as a classic one, in JavaScript or TypeScript', async ({ open, page }) => {
  await open({
    plugins: {
      'old/spice.js':
        'items = [1]; var top = this === window; function ddg_spice_old() { return [items, top === window, typeof Spice.old] }',
      'typed/typed.ts':
        "import type { Meta } from 'spice-runtime';\nconst ddg_spice_typed = async (meta: Meta): Promise<number> => 2;",
      'family/family.js': 'function shared() { return 3 }',
      'family/child/family_child.js':
        '(function (env) { "use strict"; env.ddg_spice_family_child = shared })(this)',
    },
  });
  const results = await page.evaluate(async () => [
    ddg_spice_old(),
    await ddg_spice_typed(),
    ddg_spice_family_child(),
  ]);
  expect(results).toEqual([[[1], true, 'object'], 2, 3]);
});

test("a plugin's helpers and moment settings are its own", async ({ open, page, requests }) => {
  const script = (name, first) => `${first}; DDG.require('moment.js', function () {
    Spice.registerHelper('ago', () => moment().subtract(1, 'day').fromNow()); ${card(name)} })`;
  await open({
    plugins: {
      'a/a.js': script(
        'a',
        `Handlebars.registerHelper('price', () => 'helper'); DDG.require('moment.js', (m) => m.updateLocale('en', { relativeTime: { past: '%s back' } }))`,
      ),
      'a/content.handlebars': '{{price}} {{ago}}',
      'b/b.js': script('b', ''),
      'b/content.handlebars': '{{price}} {{ago}}',
    },
  });
  await expect(page.locator('#zci-a')).toHaveText('helper a day back');
  await expect(page.locator('#zci-b')).toHaveText('5 a day ago');
  expect(requests.filter((url) => url.includes('moment'))).toHaveLength(1);
});

test("a plugin's stylesheet wins in the bar, stays in it, and follows the dark theme", async ({
  open,
  page,
  bar,
}) => {
  await open({
    before: '<p class="tile">Host</p>',
    plugins: {
      'a/a.js': 'addText({ id: "a", data: numbered(2) })',
      'a/a.css': 'body { display: none } .tile { width: 100px; color: #333; background: #fff }',
    },
  });
  await expect(bar.locator('.tile').first()).toHaveCSS('width', '100px');
  await expect(page.getByText('Host')).toHaveCSS('color', 'rgb(0, 0, 0)');
  await expect(bar.locator('.tile').first()).toHaveCSS('color', 'rgb(51, 51, 51)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(bar.locator('.tile').first()).toHaveCSS('background-color', 'rgb(41, 44, 51)');
  await expect(bar.locator('.tile').first()).toHaveCSS('color', /^color\(srgb 0\.7/);
});

test('a click handler written in a template works, but not one made of data', async ({ open, page, bar }) => {
  await open({
    plugins: {
      'a/a.js': card('a'),
      'a/content.handlebars': `<button onclick="this.textContent = 'Done'">Ours</button><button onclick="window.hit = {{price}}">Data</button>`,
    },
  });
  await bar.getByText('Data').click();
  await bar.getByText('Ours').click();
  await expect(bar.getByText('Done')).toBeVisible();
  expect(await page.evaluate(() => window.hit)).toBeUndefined();
});

test('DDG.require loads registered libraries, names one that fails, and tries again', async ({
  open,
  page,
  consoleErrors,
}) => {
  let tries = 0;
  await open({
    routes: {
      '/flaky.js': (route) => route.fulfill(tries++ ? { body: 'window.Flaky = 7' } : { status: 500 }),
    },
  });
  await page.evaluate(() => {
    Spice.configure({ libraries: { flaky: { url: '/flaky.js', global: 'Flaky' } } });
    for (const name of ['ace', 'flaky']) DDG.require(name, () => (window.hit = true));
  });
  await expect
    .poll(() => consoleErrors)
    .toEqual([
      expect.stringContaining('"ace": it is not registered'),
      expect.stringMatching(/"flaky": .*flaky.js did not load/),
    ]);
  const result = await page.evaluate(
    () =>
      new Promise((resolve) =>
        DDG.require(['flaky', 'moment.js'], (flaky, given) => resolve([flaky, given === moment, window.hit])),
      ),
  );
  expect(result).toEqual([7, true, undefined]);
});

test('Spice.clear ends the timers, listeners and requests of a plugin, but not those of the page', async ({
  open,
  page,
  bar,
}) => {
  let release;
  const slow = new Promise((resolve) => (release = resolve));
  await open({
    routes: { '/js/spice/': (route) => slow.then(() => route.fulfill({ body: 'late(1);' })) },
    plugins: {
      'a/content.handlebars': 'Shown',
      'a/a.js': card(
        'a',
        `window.log = []; window.late = () => log.push('reply');
        setInterval(() => log.push('timer'), 5); $(document).click(() => log.push('plugin'));
        $.getScript('/js/spice/a/1', late); $.get('/js/spice/a/2', late); nrj('/js/spice/a/3'); fetch('/js/spice/a/4').then(late)`,
      ),
    },
  });
  await page.evaluate(() => {
    $(document).on('click', () => log.push('page'));
    Spice.clear();
    log.length = 0;
  });
  release();
  await page.mouse.click(5, 5);
  await page.waitForTimeout(200);
  expect(await page.evaluate(() => log)).toEqual(['page']);
  await expect(bar).toBeEmpty();
});

test.describe('Goodies', () => {
  const ANSWER = {
    id: 'dice',
    data: { roll: 4 },
    templates: { group: 'text', item: 0, options: { content: 'DDH.dice.face', moreAt: 0 } },
  };
  const withHook = (script) => ({
    plugins: {
      'share/goodie/dice/dice.js': `DDH.dice = DDH.dice || {}; ${script}`,
      'share/goodie/dice/face.handlebars': 'Rolled {{roll}}',
    },
  });

  test('build extends the structured answer', async ({ open, page, bar }) => {
    await open(
      withHook(`DDH.dice.meta = { tab: 'Games' };
        DDH.dice.build = (ops) => ({ normalize: () => ({ title: ops.data.roll }), onShow: () => (document.title = ops.data[0].roll + DDG.get_asset_path('dice', 'a.png')) })`),
    );
    await page.evaluate((answer) => DDH.add(answer), ANSWER);
    expect(await seenText(bar.locator('.zci--dice.zci--answer'))).toBe('4 Rolled 4');
    await expect(bar.getByRole('tab')).toHaveText('Games');
    await expect(page).toHaveTitle('4/share/goodie/dice/a.png');
  });

  test('a build that fails shows nothing', async ({ open, page, bar }) => {
    await open(withHook(`DDH.dice.build = () => { DDH.failed('dice'); return {} }`));
    await page.evaluate((answer) => DDH.add(answer), ANSWER);
    await expect(bar).toBeEmpty();
  });

  test('build_async shows nothing until it adds', async ({ open, page, bar }) => {
    await open(withHook('DDH.dice.build_async = (ops, add) => (window.finish = add)'));
    await page.evaluate((answer) => DDH.add(answer), ANSWER);
    await expect(bar).toBeEmpty();
    await page.evaluate(() => finish({ data: { roll: 6 } }));
    await expect(bar.getByRole('tabpanel')).toHaveText('Rolled 6');
  });

  test('the oldest form needs no templates', async ({ open, page, bar }) => {
    await open();
    await page.evaluate(() =>
      DDH.add({ id: 'gcf', input: [12, '<18>'], operation: 'Common factor', result: '<b>6</b>' }),
    );
    expect(await seenText(bar.getByRole('tabpanel'))).toBe('6 Common factor: 12 - <18>');
  });
});

test('a plugin inside another leaves it alone, and each includes its own file of a name', async ({
  open,
  page,
}) => {
  const plugin = (path, name) => ({
    [`${path}/${name}.js`]: `const label = '${name}'; function ddg_spice_${name}() { ${card(name)} }`,
    [`${path}/content.handlebars`]: `{{{include "row"}}}`,
    [`${path}/row.handlebars`]: `<button onclick="this.append(label)">${name}:</button>`,
  });
  await open({ plugins: { ...plugin('sea', 'sea'), ...plugin('sea/wind', 'sea_wind') } });
  await page.evaluate(() => [ddg_spice_sea(), ddg_spice_sea_wind()]);
  await page.getByRole('button', { name: 'sea:' }).click();
  await expect(page.locator('#zci-sea')).toHaveText('sea:sea');
  await expect(page.locator('#zci-sea_wind')).toHaveText('sea_wind:');
});

test('async hooks, and a library that is really a page, give named errors', async ({
  open,
  page,
  consoleErrors,
}) => {
  await open({ routes: { '/dist/lib/': '// Not found' } });
  await page.evaluate(() => {
    addText({ id: 'early', data: {}, normalize: async () => ({}) });
    addText({ data: {}, onShow: () => Promise.reject(new Error('late')) });
    DDG.require('moment.js');
  });
  await expect
    .poll(() => consoleErrors)
    .toEqual(
      ['"early": normalize is async', '"tides": onShow threw Error: late', 'is not that library'].map(
        expect.stringContaining,
      ),
    );
});
