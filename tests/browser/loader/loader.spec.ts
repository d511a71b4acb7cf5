import { EMBED, expect, LOADER, test } from '../site';

const PAGE = `<spice-answers></spice-answers><p id="results">Results</p>${LOADER}`;

const filesAsked = ({ requests }) =>
  requests.filter((url) => url.startsWith('/spice')).map((url) => url.replace(/^.*\/|\?.*/g, ''));
const topOfResults = async (page) => (await page.locator('#results').boundingBox()).y;
const settled = (page) =>
  page.evaluate(() =>
    customElements.whenDefined('spice-answers').then(() => document.querySelector('spice-answers').ready),
  );

/** Holds the runtime back until the returned function is called. */
async function holdRuntime(page) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/runtime/*', (route) => held.then(() => route.continue()));
  return release;
}

test('a query with no answer costs the loader and one request, and takes no room', async ({ page, site }) => {
  await site.open(PAGE, 'garden chairs');
  await settled(page);
  expect(filesAsked(site)).toEqual(['loader.js', 'stream']);
  expect((await page.locator('spice-answers').boundingBox())?.height ?? 0).toBe(0);
});

test("an answer's data comes with its plan, and the query is in no URL", async ({ page, site }) => {
  await site.open(PAGE, 'tides Dover');
  await expect(page.getByRole('heading')).toHaveText('Dover');
  await expect
    .poll(() => filesAsked(site).sort())
    .toEqual(['loader.js', 'runtime.js', 'spice.css', 'stream', 'tides.css', 'tides.js']);
  expect(site.requests.slice(1).join()).not.toContain('Dover');
});

for (const [query, setUp, parts] of [
  ['wind Hull', '', ['jquery.js', 'moment.js']],
  ['gulls Rye', '', ['jquery.js', 'legacy.js']],
  ['crabs Looe', '', ['views.js']],
  ['pier Deal', '', ['views.js', 'maps.js', 'maps.css']],
  ['tides Cork', 'delete Element.prototype.setHTML', ['purify.js']],
]) {
  test(`"${query}" fetches ${parts.join(', ')} without waiting for the runtime`, async ({ page, site }) => {
    const release = await holdRuntime(page);
    const asked = [];
    page.on('request', (request) => asked.push(request.url().split('/').at(-1)));
    await site.open(`<script>${setUp}</script>${PAGE}`, query);
    await expect.poll(() => asked).toEqual(expect.arrayContaining(parts));
    release();
    await expect(page.getByRole('tabpanel')).toContainText(query.split(' ')[1]);
  });
}

test('a first visit gets its styles with the plan, and their files change no pixel', async ({
  page,
  site,
}) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/*.css*', (route) => held.then(() => route.continue()));
  await site.open(PAGE, 'tides Dover');
  await expect(page.locator('.note')).toHaveCSS('color', 'rgb(0, 100, 100)');
  const before = await page.screenshot();
  release();
  await expect.poll(() => page.evaluate(() => document.adoptedStyleSheets.length)).toBe(0);
  expect((await page.screenshot()).equals(before)).toBe(true);
});

test('a later visit is not sent the styles again', async ({ page, site }) => {
  const asksForStyles = async (query) => {
    const [request] = await Promise.all([page.waitForRequest('**/stream'), site.open(PAGE, query)]);
    await expect(page.locator('.note')).toHaveCSS('color', 'rgb(0, 100, 100)');
    return new URLSearchParams(request.postData()).has('first');
  };
  expect([await asksForStyles('tides Dover'), await asksForStyles('tides Deal')]).toEqual([true, false]);
});

test('a slow API holds up no other answer', async ({ page, site }) => {
  await site.open(PAGE, 'slow tides gulls');
  await expect(page.getByRole('tab')).toHaveText(['Birds']);
  site.release();
  await expect(page.getByRole('tab')).toHaveText(['Birds', 'Tides']);
});

test('a new search in the middle of a response raises no error, and drops the rest', async ({
  page,
  site,
}) => {
  await site.open(PAGE, 'slow tides gulls');
  await expect(page.getByRole('tab')).toHaveText(['Birds']);
  await page.locator('spice-answers').evaluate((bar) => bar.setAttribute('query', 'shout ahoy'));
  site.release();
  await expect(page.getByRole('tabpanel')).toHaveText('AHOY');
  await expect(page.getByRole('tab')).toHaveText(['Shout']);
});

for (const [width, room] of [
  [1280, 200],
  [375, 260],
]) {
  test(`room is kept for a slow answer at ${width} px, so that the results stay where they are`, async ({
    page,
    site,
  }) => {
    await page.setViewportSize({ width, height: 600 });
    await site.open(PAGE, 'tides slow');
    await expect(page.locator('spice-answers')).toHaveCSS('height', `${room}px`);
    const before = await topOfResults(page);
    await page.waitForTimeout(200);
    site.release();
    await expect(page.getByRole('heading')).toHaveText('slow');
    expect(await topOfResults(page)).toBe(before);
  });
}

test('the room is given back if no answer comes', async ({ page, site }) => {
  await site.open(PAGE, 'tides down');
  await settled(page);
  expect(await topOfResults(page)).toBeLessThan(30);
});

for (const width of [1280, 375]) {
  test(`a computed answer shows before the runtime comes, which then changes no pixel at ${width} px`, async ({
    page,
    site,
  }) => {
    await page.setViewportSize({ width, height: 400 });
    const release = await holdRuntime(page);
    await site.open(PAGE, 'shout <b>ahoy</b>');
    await expect(page.getByRole('tabpanel')).toHaveText('<B>AHOY</B>');
    const before = await page.screenshot();
    release();
    await settled(page);
    await expect(page.locator('[data-drawn]')).toHaveCount(0);
    expect((await page.screenshot()).equals(before)).toBe(true);
  });
}

for (const [query, tabs] of [
  ['depth Dover', []],
  ['tides slow depth', ['Depth']],
]) {
  test(`"${query}" has ${tabs.length ? 'a' : 'no'} tab, as the server draws it and as the runtime does`, async ({
    page,
    site,
  }) => {
    const release = await holdRuntime(page);
    await site.open(PAGE, query);
    const panel = page.getByRole(tabs.length ? 'tabpanel' : 'group', { name: 'Depth' });
    await expect(panel).toContainText('5 m');
    const before = await page.screenshot();
    release();
    await expect(page.locator('[data-drawn]')).toHaveCount(0);
    await expect(panel).toContainText('5 m');
    await expect(page.getByRole('tab')).toHaveText(tabs);
    expect((await page.screenshot()).equals(before)).toBe(true);
    site.release();
  });
}

test('tiles stay where the server drew them when the runtime takes over', async ({ page, site }) => {
  const release = await holdRuntime(page);
  await site.open(PAGE, 'piers Deal');
  const places = () =>
    page
      .locator('.no-highlight .tile, .metabar__text, #results')
      .evaluateAll((all) => all.map((element) => [element.textContent, element.getBoundingClientRect().y]));
  await expect.poll(places).toHaveLength(4);
  const before = await places();
  release();
  await expect(page.locator('[data-drawn]')).toHaveCount(0);
  expect(await places()).toEqual(before);
});

const hostsPage = (site) => async (query) =>
  `<link rel="stylesheet" href="/spice/dist/spice.css">${PAGE.replace('></', `>${await site.spice.answersHtml(query)}</`)}`;

test("an answer that the host drew without the reader's time zone is made again with it", async ({
  page,
  site,
}) => {
  await site.open(hostsPage(site), 'zone');
  await expect(page.getByRole('tabpanel')).toHaveText('UTC');
  expect(await site.spice.answersHtml('zone')).toContain('unknown');
});

test("the host's own HTML is taken over as it is, with the focus, and then copies", async ({
  page,
  site,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const release = await holdRuntime(page);
  await site.open(hostsPage(site), 'chance');
  const [text, top] = [await page.getByRole('tabpanel').innerText(), await topOfResults(page)];
  await page.getByRole('button', { name: 'Copy' }).focus();
  release();
  await expect(page.locator('[data-drawn]')).toHaveCount(0);
  await expect(page.getByRole('tabpanel')).toHaveText(text);
  expect(await topOfResults(page)).toBe(top);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status')).toHaveText(/Copied|Instant answer/);
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text.trim());
});

test.describe('a long answer in finished HTML', () => {
  const hiddenPixels = (page) =>
    page.locator('.chomp').evaluate((clamp) => clamp.scrollHeight - clamp.clientHeight);

  test('unfolds when the server is down', async ({ page, site }) => {
    await page.route('**/stream', (route) => route.abort());
    await site.open(hostsPage(site), 'tall order');
    await settled(page);
    expect(await hiddenPixels(page)).toBe(0);
    expect(site.errors.splice(0)).toEqual([expect.stringContaining('Spice.search failed')]);
  });

  test('unfolds when not even the loader comes, with reduced motion too', async ({ page, site }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.route('**/loader.js', (route) => route.abort());
    await site.open(hostsPage(site), 'tall order');
    await expect(page.locator('.chomp')).toHaveCSS('overflow', 'hidden');
    await expect.poll(() => hiddenPixels(page)).toBe(0);
  });
});

test("a long answer unfolds while the runtime is late, and stays so; 'Show Less' then stays in view", async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const release = await holdRuntime(page);
  await site.open(`${PAGE}<div style="height: 9000px"></div>`, 'tall order');
  await expect(page.locator('.chomp')).toHaveCSS('max-height', 'none');
  release();
  await page.getByRole('button', { name: 'Show Less' }).click();
  await expect(page.getByRole('button', { name: 'Show More' })).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('heading')).toBeInViewport({ ratio: 1 });
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false, colorScheme: 'dark' });

  test("the host's HTML shows in the reader's theme, without the controls that would be dead", async ({
    page,
    site,
  }) => {
    await site.open(hostsPage(site), 'shout ahoy');
    await expect(page.getByText('AHOY')).toHaveCSS('color', 'rgb(236, 238, 242)');
    await expect(page.getByRole('button', { name: 'Copy' })).toBeHidden();
  });
});

for (const scripts of ["'self'", "'nonce-abc'"]) {
  test(`all of it works under script-src ${scripts}, with Trusted Types and no inline style`, async ({
    page,
    site,
  }) => {
    site.headers = {
      'content-security-policy': `default-src 'self'; script-src ${scripts}; img-src 'self' data:; require-trusted-types-for 'script'; trusted-types spice dompurify`,
    };
    const bars = ['shout ahoy', 'tides Cork', 'pier Deal'].map(
      (query) => `<spice-answers query="${query}"></spice-answers>`,
    );
    await site.open(bars.join('') + LOADER.replace('async', 'nonce="abc"'));
    await expect(page.getByRole('tabpanel')).toHaveText([/AHOY/, /Cork/, /Deal/]);
    await expect(page.getByRole('img', { name: 'Deal' })).toBeVisible();
  });
}

test('a page left open across an upgrade goes on answering', async ({ page, site }) => {
  await site.open(
    `<spice-answers query="tides Hull"></spice-answers><div id="spice-answerbar"></div>${LOADER}`,
    'tides Dover',
  );
  await expect(page.getByRole('heading')).toHaveText(['Hull', 'Dover']);
  // The server then names its files by another version, so the page meets a second runtime.
  await page.route('**/answers/stream', async (route) => {
    const body = (await (await route.fetch()).text()).replaceAll(/\/dist\/v\/\w+/g, '/dist/v/later');
    await route.fulfill({ body });
  });
  await page.evaluate(() => Spice.search('wind Cork'));
  await expect(page.getByRole('heading')).toHaveText(['Hull', 'Cork in 1970']);
  expect(site.requests).toContain('/spice/dist/v/later/runtime/runtime.js');
});

test("the bar's texts follow the page's language, and the page's own win", async ({ page, site }) => {
  await site.open(`<div id="spice-answerbar"></div>${LOADER.replace('async', 'data-manual')}`, '', 'de-AT');
  await page.evaluate(() => (Spice.configure({ strings: { Details: 'Plan' } }), Spice.search('tides Kiel')));
  await expect(page.getByRole('region', { name: 'Sofortantworten' })).toContainText(
    'Plan of KielMehr bei Harbour',
  );
});

test('a refusal reaches the console, and leaves the bar empty', async ({ page, site }) => {
  await site.open(PAGE, `shout ${'a'.repeat(2000)}`);
  await settled(page);
  expect(site.errors.splice(0)).toEqual([expect.stringMatching(/Spice.search failed: .*2,?000/)]);
  await expect(page.locator('spice-answers')).toBeEmpty();
});

for (const [name, tag] of Object.entries({ LOADER, EMBED })) {
  test(`with the ${name}, a search keeps no earlier one in memory`, async ({ page, site }) => {
    await site.open(`<spice-answers query="tides Dover"></spice-answers>${tag}`);
    await expect(page.getByRole('heading')).toHaveText('Dover');
    await page.evaluate(() => void (window.first = new WeakRef(ddg_spice_tides)));
    for (const port of ['Deal', 'Rye']) {
      await page
        .locator('spice-answers')
        .evaluate((bar, port) => bar.setAttribute('query', `tides ${port}`), port);
      await expect(page.getByRole('heading')).toHaveText(port);
    }
    await expect
      .poll(() => page.requestGC().then(() => page.evaluate(() => Boolean(first.deref()))))
      .toBe(false);
  });
}
