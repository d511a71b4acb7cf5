// Generated colours, asked as queries and compared with what the browser paints.
import { expect, test } from 'spice-runtime/testing';
import fc from 'fast-check';
import { asker, LIBRARY } from './support';

const between = (min, max, unit = '', step = 1) =>
  fc.integer({ min: min / step, max: max / step }).map((count) => `${+(count * step).toFixed(3)}${unit}`);
const written = (name, mark, ...values) => fc.tuple(...values).map((all) => `${name}(${all.join(mark)})`);

const [byte, share, hue] = [between(-30, 300), between(-20, 150, '%'), between(-400, 800)];
const COLOURS = fc.oneof(
  fc.stringMatching(/^#(?:[\dA-F]{6})$/),
  written('rgb', ',', byte, byte, byte),
  written('rgb', ' ', share, share, share),
  written('hsl', ', ', hue, share, share),
  written('hsl', ' ', fc.oneof(between(0, 360, 'deg'), between(0, 1, 'turn', 0.125)), share, share),
  written('hwb', ' ', hue, share, share),
  written('lab', ' ', between(20, 90), between(-30, 30), between(-30, 30)),
  written('lch', ' ', between(20, 90, '%'), between(0, 40), hue),
  written('oklab', ' ', between(30, 90, '%'), between(-25, 25, '%'), between(-25, 25, '%')),
  written('oklch', ' ', between(0.25, 1, '', 0.125), between(0, 30, '%'), hue),
);

/** Each colour's red, green and blue on a canvas. */
const paint = (page, colours) =>
  page.evaluate((colours) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    return colours.map((colour) => {
      if (!CSS.supports('color', colour)) throw new Error(`${colour} is no colour`);
      canvas.fillStyle = colour;
      canvas.fillRect(0, 0, 1, 1);
      return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    });
  }, colours);

test('each format on the card paints as the query does', async ({ page }) => {
  const [ask, pairs] = [await asker('colour'), []];
  for (const query of fc.sample(COLOURS, { seed: 22, numRuns: 500 })) {
    const data = await ask(query);
    expect(data, query).toBeDefined();
    // Browsers clip a colour that lies outside sRGB, where the card gives the nearest and says so.
    if (/nearest/.test(data.subtitle)) continue;
    pairs.push(...[data.title, ...data.facts.map(({ value }) => value)].map((format) => [query, format]));
  }
  expect(pairs.length).toBeGreaterThan(1600);

  const painted = await paint(page, pairs.flat());
  const differs = (at) => painted[2 * at].some((light, of) => Math.abs(light - painted[2 * at + 1][of]) > 1);
  expect(pairs.filter((_, at) => differs(at))).toEqual([]);
});

test.describe('the picker', () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true });

  test('follows the keyboard, a touch, and the system’s own picker', async ({ showPlugin }) => {
    const bar = await showPlugin(`${LIBRARY}/colour`, { query: 'hsl(359, 100%, 50%)' });
    const value = bar.locator('.c-result__value');
    await bar.getByRole('slider', { name: 'Hue' }).press('Home');
    await expect(value).toHaveText('#ff0000');
    await expect(bar).toContainText('red in CSS');
    await expect(bar.getByRole('slider', { name: 'Hue' })).toBeFocused();
    await bar.getByRole('slider', { name: 'Lightness' }).tap({ position: { x: 4, y: 14 } });
    await expect(value).toHaveText('#000000');
    await bar.getByLabel('Pick a colour').fill('#008080');
    await expect(bar).toContainText('teal in CSS');
    await expect(bar.getByRole('slider', { name: 'Hue' })).toHaveValue('180');
  });
});
