import { readFileSync } from 'node:fs';
import { expect, seenText, test } from '../results-page';

const file = (path) => (route) => route.fulfill({ path });
const routes = {
  '/host/jquery.js': file('tools/node_modules/jquery4/dist/jquery.min.js'),
  '/host/moment.js': file('node_modules/moment/moment.js'),
  '/host/bootstrap.css': file('tools/node_modules/bootstrap/dist/css/bootstrap.min.css'),
};
const HOST = `<script src="/host/jquery.js"></script><script src="/host/moment.js"></script>
  <script>var d = 'mine', l = 'mine', Handlebars = 'mine'; window.theirs = [$, jQuery, moment]</script>
  <div id="host"><h2>Host</h2><a class="btn btn-primary tile hide">Button</a></div>`;
const BOOTSTRAP = '<link rel="stylesheet" href="/host/bootstrap.css">';

const plugins = {
  'tides/tides.js': `DDG.require('moment.js', function () {
    moment.updateLocale('en', { months: Array(12).fill('Ours') });
    $.ajaxSetup({ cache: false });
    Spice.add({ name: l('Tides'), data: numbered(2), meta: { sourceName: 'Shom', sourceUrl: '/shom' },
      normalize: () => ({ subtitle: $.trim(' ' + moment().format('MMMM')) + ' ' + $.fn.jquery }),
      templates: { group: 'text', options: { content: Spice.tides.content } } });
  })`,
  'tides/content.handlebars':
    '<h5>Heights</h5><p>Mean <a href="/x">range</a></p><ul><li>4 m</li></ul><pre><code>ebb</code></pre><hr><table><tr><th>a</th></tr></table><a class="btn btn--primary" href="/y">Go</a>',
};

const styleOfHost = () =>
  [...document.querySelectorAll('html, #host, #host *')].map((element) => {
    const { color, font, display, padding, backgroundColor } = getComputedStyle(element);
    return [element.className, color, font, display, padding, backgroundColor];
  });

test("the host's jQuery, moment, globals and styles stay as they are, and plugins get ours", async ({
  open,
  page,
  tiles,
}) => {
  await open({ html: `<!doctype html>${BOOTSTRAP}${HOST}`, routes });
  const untouched = await page.evaluate(styleOfHost);
  await open({ head: BOOTSTRAP, before: HOST, routes, plugins });
  await expect(tiles.first()).toContainText('Ours 3.7.1');
  expect(await page.evaluate(styleOfHost)).toEqual(untouched);
  const host = await page.evaluate(() => [
    [$, jQuery, moment].every((value, index) => value === theirs[index]),
    d,
    l,
    Handlebars,
    moment(0).format('MMMM'),
    $.ajaxSettings.cache,
  ]);
  expect(host).toEqual([true, 'mine', 'mine', 'mine', 'January', undefined]);
});

test('an answer is laid out and coloured the same under Bootstrap', async ({ open, page, bar, tiles }) => {
  const looks = async (head) => {
    await open({ head: `${head}<style>body { margin: 0 }</style>`, routes, plugins });
    await tiles.first().dispatchEvent('click');
    await page.waitForTimeout(250);
    return bar.locator('spice-bar *:not(.unseen):visible').evaluateAll((all) =>
      all.map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const { color, backgroundColor, textDecorationLine } = getComputedStyle(element);
        return [
          element.localName,
          element.className,
          ...[x, y, width, height].map(Math.round),
          color,
          backgroundColor,
          textDecorationLine,
        ].join(' ');
      }),
    );
  };
  expect(await looks(BOOTSTRAP)).toEqual(await looks(''));
});

test('every rule of our stylesheets starts at the bar', async ({ open, page }) => {
  await open({ head: '<link rel="stylesheet" href="/dist/lib/maps.css">' });
  const selectors = await page.evaluate(() => {
    const within = (parent) =>
      [...parent.cssRules]
        .filter((rule) => !(rule instanceof CSSKeyframesRule))
        .flatMap((rule) => (rule.selectorText ? [rule.selectorText] : within(rule)));
    return [...document.styleSheets].flatMap(within);
  });
  expect(selectors.length).toBeGreaterThan(300);
  const parts = selectors.flatMap((selector) =>
    selector
      .replace(/:where\(spice-(bar|loading|answers:not\(\[hidden\]\))\)/g, 'spice-bar')
      .replace(/\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/g, '')
      .split(', '),
  );
  expect(parts.filter((part) => !part.startsWith('spice-bar'))).toEqual([]);
});

test('the slim build has no legacy globals, and uses the jQuery of the page if it has one', async ({
  open,
  page,
  bar,
}) => {
  await open({ script: 'spice.slim.js', routes });
  await page.evaluate(() => addText({ data: { title: 'Slim' } }));
  expect(await seenText(bar.getByRole('tabpanel'))).toBe('Slim');
  expect(
    await page.evaluate(() => [window.$, window.nra, window.d, Spice.render, Spice.getDOM('tides')[0].id]),
  ).toEqual([undefined, undefined, undefined, undefined, 'zci-tides']);
  await page.addScriptTag({ url: '/host/jquery.js' });
  expect(await page.evaluate(() => Spice.getDOM('tides').jquery)).toMatch(/^4/);
});

test('the scripts name the libraries that they include, and the licences ship', () => {
  expect(readFileSync('dist/spice.js', 'utf8').split('\n')[0]).toMatch(
    /handlebars.*dompurify.*jquery.*THIRD-PARTY-NOTICES/,
  );
  expect(readFileSync('dist/THIRD-PARTY-NOTICES.txt', 'utf8')).toMatch(
    /Copyright OpenJS Foundation[^]*Lucide/,
  );
});
