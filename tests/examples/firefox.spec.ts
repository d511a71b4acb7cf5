import { expect, test } from '../browser/results-page';
import { gallery } from './examples';
import { startHost } from './host';

/** Runs in the page. */
function readAnswer() {
  const bar = document.querySelector('#spice-answerbar');
  const inSight = (element) => element.checkVisibility() && element.getBoundingClientRect().left < innerWidth;
  return {
    text: bar.innerText.replace(/\s+/g, ' ').toLowerCase(),
    tiles: bar.querySelectorAll('.tile').length,
    missingPictures: [...bar.querySelectorAll('img')].filter((image) => inSight(image) && !image.naturalWidth)
      .length,
    emptyMaps: [...bar.querySelectorAll('.mapview')].filter(
      (map) => inSight(map) && !map.querySelector('.mapview-marker'),
    ).length,
    overflows: document.documentElement.scrollWidth > innerWidth,
  };
}

test('Firefox shows every example', { tag: '@firefox' }, async ({ page }) => {
  test.slow();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));

  const host = await startHost();
  try {
    for (const { slug, query, sees, tiles = expect.any(Number) } of gallery) {
      await test.step(slug, async () => {
        await page.goto(host.urlOf(query));
        await expect(async () => {
          const { text, ...rest } = await page.evaluate(readAnswer);
          for (const wanted of sees) expect(text).toContain(wanted.toLowerCase());
          expect(rest).toEqual({ tiles, missingPictures: 0, emptyMaps: 0, overflows: false });
        }).toPass({ intervals: [50], timeout: 10_000 });
        expect(errors).toEqual([]);
        // Firefox fails a library that is still loading as the page is left, which a cleared answer does not report.
        await page.evaluate(() => Spice.clear());
      });
    }
  } finally {
    await host.close();
  }
});
