import { wcagFaults } from '../../axe';
import { EMBED, expect, LOADER, test } from '../site';

const element = (query) => `<spice-answers query="${query}"></spice-answers>`;
const inShadow = (html) => `<div><template shadowrootmode="open">${html}</template></div>`;

for (const [name, script] of Object.entries({ loader: LOADER, embed: EMBED })) {
  test.describe(name, () => {
    test('several bars show the same plugin, each for its own query, in a shadow root too', async ({
      page,
      site,
    }) => {
      const bars = `<div id="spice-answerbar"></div>${element('tides Cork')}${inShadow(element('tides Oban'))}`;
      await site.open(bars + script, 'tides Dover');
      const panels = page.getByRole('tabpanel');
      await expect(panels).toHaveText(
        ['Dover', 'Cork', 'Oban'].map((port) => new RegExp(`^${port}tides ${port}Details of ${port}`)),
      );
      for (const panel of await panels.all())
        await expect(panel.locator('.note')).toHaveCSS('color', 'rgb(0, 100, 100)');
      await expect(page.getByRole('tab').last()).toHaveCSS('font-weight', '600');
      expect(await wcagFaults(page)).toEqual([]);

      await page.evaluate(() => Spice.clear());
      await expect(page.getByRole('heading')).toHaveText(['Cork', 'Oban']);
    });

    test("a plugin's jQuery, call element and second callback are those of its own bar", async ({
      page,
      site,
    }) => {
      await site.open(element('wind Cork') + element('wind Hull') + inShadow(element('wind Oban')) + script);
      await expect(page.getByRole('heading')).toHaveText(['Cork in 1970', 'Hull in 1970', 'Oban in 1970']);
    });

    test('a map and an older plugin work in a shadow root', async ({ page, site }) => {
      await site.open(inShadow(element('pier Deal') + element('gulls Rye')) + script);
      await expect(page.getByRole('img', { name: 'Deal' })).toBeInViewport();
      await expect(page.locator('.leaflet-map-pane')).toHaveCSS('position', 'absolute');
      await expect(page.getByText('Gulls at Rye')).toBeVisible();
    });

    test('it follows its attributes, fires events on itself, and cleans up when removed', async ({
      page,
      site,
    }) => {
      await site.open(`<spice-answers></spice-answers>${element('shout other')}${script}`, 'shout first');
      const bar = page.locator('spice-answers').first();
      await expect(bar).toContainText('FIRST');
      const heard = await bar.evaluate(async (bar) => {
        const events = [];
        for (const type of ['spice:answer', 'spice:failed'])
          bar.addEventListener(type, ({ detail }) => events.push(`${type} ${detail.plugin}`));
        for (const query of ['tides down', 'tides Cork']) await Object.assign(bar, { query }).ready;
        bar.setAttribute('theme', 'dark');
        return events;
      });
      expect(heard.slice(-2)).toEqual(['spice:failed tides', 'spice:answer tides']);
      await expect(bar.locator('spice-bar')).toHaveCSS('color-scheme', 'dark');
      await bar.evaluate((bar) => bar.removeAttribute('theme'));
      await expect(bar.locator('spice-bar')).toHaveCSS('color-scheme', 'light');

      const ticksAfterRemoval = await bar.evaluate(async (bar) => {
        await Promise.resolve(bar.remove());
        window.ticks = 0;
        await new Promise((resolve) => setTimeout(resolve, 100));
        return window.ticks;
      });
      expect(ticksAfterRemoval).toBe(0);
      await expect(page.locator('link[href*="tides"], script[src*="/js/spice/"]')).toHaveCount(0);
      await expect(page.getByRole('tabpanel')).toHaveText('OTHER');
    });
  });
}
