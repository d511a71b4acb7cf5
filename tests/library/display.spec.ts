import { expect, test } from 'spice-runtime/testing';
import { readCases } from '../../src/node/compile/cases';
import { findPlugins } from '../../src/node/compile/find-plugins';
import { wcagFaults } from '../axe';
import { LIBRARY } from './support';

// Each test loads a page of its own, but in a tab that has compiled the runtime and axe already.
test.use({
  reuseContext: true,
  viewport: { width: 320, height: 640 },
  contextOptions: { reducedMotion: 'reduce' },
});

for (const { name, dir } of findPlugins(LIBRARY)) {
  test(`${name} has a name, fits a phone and is accessible in both themes`, async ({ page, showPlugin }) => {
    const bar = await showPlugin(dir);
    for (const text of readCases(dir)[0].sees)
      await expect(bar).toContainText(text, { useInnerText: true, ignoreCase: true });
    await expect(bar.locator('.zci.is-active')).toHaveAccessibleName(/^(?!Answer$)./);
    expect(await bar.locator('spice-bar').evaluate((root) => root.scrollWidth)).toBeLessThanOrEqual(320);
    for (const theme of ['dark', 'light']) {
      await page.evaluate((theme) => Spice.configure({ theme }), theme);
      expect.soft(await wcagFaults(page), theme).toEqual([]);
    }
  });
}
