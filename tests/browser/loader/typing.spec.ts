import { EMBED, expect, LOADER, test } from '../site';

const RESULTS = '<p id="results">Results</p>';
const BARS = {
  element: ['<spice-answers></spice-answers>', `document.querySelector('spice-answers').query = query`],
  'default bar': ['<div id="spice-answerbar"></div>', 'Spice.search(query)'],
};
const topOfResults = async (page) => (await page.locator('#results').boundingBox()).y;

/** The page's timers then run only as the test says, so that a busy machine makes no pause in the typing. */
async function stopClock(page) {
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
}

/** Notes each new height of the bar's container that the browser lays out. */
const watchMoves = (page) =>
  page.evaluate(() => {
    const container = document.querySelector('spice-answers, #spice-answerbar');
    const heights = (window.heights = [container.offsetHeight]);
    const note = () => heights.at(-1) === container.offsetHeight || heights.push(container.offsetHeight);
    new ResizeObserver(note).observe(container);
    window.noteHeight = note;
  });
const moves = (page) => page.evaluate(() => (noteHeight(), heights.length - 1));

for (const [script, tag] of Object.entries({ loader: LOADER, embed: EMBED })) {
  for (const [kind, [bar, search]] of Object.entries(BARS)) {
    test.describe(`the ${script}'s ${kind}`, () => {
      const html = `${bar}${RESULTS}<script>function ask(query) { ${search} }</script>${tag}`;
      const ask = (page, query) => page.evaluate((query) => window.ask(query), query);

      async function type(page, start, keys) {
        for (let count = 1; count <= keys.length; count++) {
          await ask(page, start + keys.slice(0, count));
          await page.evaluate(() => noteHeight());
          if (count > 1) expect(await page.locator('spice-bar').count()).toBe(0);
          await page.clock.runFor(120);
        }
        await page.clock.resume();
      }

      test('passes white space on as it was typed', async ({ page, site }) => {
        await site.open(html, 'spaces "a  b\t\u00a0c"');
        await expect(page.getByRole('tabpanel')).toHaveText('spaces%20%22a%20%20b%09%C2%A0c%22');
      });

      test('keeps its room while the reader types, and asks the API after a pause', async ({
        page,
        site,
      }) => {
        await page.clock.install();
        await site.open(html, 'tides Dover');
        await expect(page.getByRole('heading')).toHaveText('Dover');
        await stopClock(page);
        await watchMoves(page);
        await type(page, 'tides Dover', 'Harbour');
        await expect(page.getByRole('heading')).toHaveText('DoverHarbour');
        expect(await moves(page)).toBe(0);
        // Nothing tells the first key from a lone query.
        expect(site.apiCalls.filter((name) => name !== 'DoverH')).toEqual(['Dover', 'DoverHarbour']);
      });

      test('asks at once for a lone query, and gives room back that it does not need', async ({
        page,
        site,
      }) => {
        await page.clock.install();
        await site.open(html, 'tall order');
        await expect(page.getByRole('button', { name: 'Show More' })).toBeVisible();
        const tall = await topOfResults(page);
        await stopClock(page);
        await page.evaluate(() => ['tides replaced', 'shout ahoy'].forEach(window.ask));
        await expect(page.getByRole('tabpanel')).toHaveText('AHOY');
        expect(site.apiCalls).not.toContain('replaced');
        expect(await topOfResults(page)).toBeLessThan(tall - 50);

        await page.clock.resume();
        await ask(page, 'garden chairs');
        await expect.poll(() => topOfResults(page)).toBeLessThan(30);
      });

      test('takes finished HTML away as soon as the query is another', async ({ page, site }) => {
        await page.route(/\/answers(\/stream|\?)/, () => {});
        const drawn = await site.spice.answersHtml('shout first');
        const styles = '<link rel="stylesheet" href="/spice/dist/spice.css">';
        const asked = page.waitForRequest(/\/answers/);
        await site.open(styles + html.replace('></', `>${drawn}</`), 'shout first');
        await asked;
        await expect(page.getByRole('tabpanel')).toHaveText('FIRST');
        const top = await topOfResults(page);
        await ask(page, 'shout second');
        expect(await page.locator('spice-bar').count()).toBe(0);
        expect(await topOfResults(page)).toBe(top);
      });
    });
  }
}

test('finished HTML is not taken over for a query that changed before the loader came', async ({
  page,
  site,
}) => {
  await site.open(
    `<spice-answers query="shout second">${await site.spice.answersHtml('shout first')}</spice-answers>${LOADER}`,
  );
  await expect(page.getByRole('tabpanel')).toHaveText('SECOND');
});

for (const reducedMotion of ['no-preference', 'reduce']) {
  test(`a slow API has a sign of loading in its room, with motion at ${reducedMotion}`, async ({
    page,
    site,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await site.open(BARS.element[0] + RESULTS + LOADER, 'tides slow');
    const sign = page.getByRole('progressbar', { name: 'Loading' });
    await expect(sign).toHaveCSS('height', '200px');
    await expect(page.locator('spice-answers')).toHaveCSS('height', '200px');
    expect(await page.evaluate(() => document.getAnimations().length > 0)).toBe(reducedMotion !== 'reduce');
    site.release();
    await expect(page.getByRole('heading')).toHaveText('slow');
    await expect(sign).toHaveCount(0);
  });
}
