import { expect, test } from 'spice-runtime/testing';
import { wcagFaults } from '../axe';
import { LIBRARY } from './support';

const FOLDER = `${LIBRARY}/weather`;
const titleIn = (bar) => bar.locator('.c-result__title');
const button = (bar, name) => bar.getByRole('button', { name });

test.use({ viewport: { width: 320, height: 640 }, hasTouch: true });

test('a day and a unit can be picked, and the unit is remembered unless a query names one', async ({
  page,
  showPlugin,
}) => {
  let bar = await showPlugin(FOLDER, { query: 'paris weather' });
  await expect(bar.getByRole('table', { name: /Next 24 hours/ }).getByRole('rowheader')).toHaveCount(24);
  await button(bar, 'Tuesday, March 3').focus();
  await page.keyboard.press('Enter');
  await expect(titleIn(bar)).toContainText(/°F\s+Rain/);
  await expect(button(bar, 'Tuesday, March 3')).toBeFocused();
  await expect(button(bar, 'Tuesday, March 3')).toHaveAttribute('aria-pressed', 'true');
  await button(bar, 'Monday, March 2').tap();
  await button(bar, '°C').tap();
  await expect(titleIn(bar)).toContainText('11°C');

  bar = await showPlugin(FOLDER, { query: 'paris weather' });
  await expect(titleIn(bar)).toContainText('11°C');
  bar = await showPlugin(FOLDER, { query: 'paris weather in fahrenheit' });
  await expect(titleIn(bar)).toContainText('51°F');
});

test('with no place it asks for one, keeps the question, and remembers until told to forget', async ({
  page,
  showPlugin,
}) => {
  let bar = await showPlugin(FOLDER, { query: 'will it rain tomorrow' });
  expect(await wcagFaults(page)).toEqual([]);
  await bar.getByRole('textbox').fill('zzzz');
  await button(bar, 'Show').tap();
  await expect(bar.getByRole('status').filter({ hasText: 'No forecast was found' })).toBeVisible();
  await bar.getByRole('textbox').fill('lyon');
  await bar.getByRole('textbox').press('Enter');
  await expect(bar).toContainText(/Yes, rain is forecast.*Lyon/s);
  await expect(button(bar, 'Change place')).toBeFocused();

  bar = await showPlugin(FOLDER, { query: 'oslo weather' });
  await expect(bar).toContainText('Oslo');
  await expect(bar).not.toContainText('Lyon');
  bar = await showPlugin(FOLDER, { query: 'weather' });
  await expect(bar).toContainText(/51°F.*Lyon/s);
  await button(bar, 'Change place').tap();
  await expect(bar.getByRole('textbox')).toBeFocused();
  expect(await wcagFaults(page)).toEqual([]);
  await button(bar, 'Forget my place').tap();
  await expect(bar).toContainText('Weather where you are');
  await expect(await showPlugin(FOLDER, { query: 'weather' })).toContainText('Weather where you are');
});

test('the position is asked for only on a click, and is sent rounded', async ({ page, showPlugin }) => {
  await page.addInitScript(() => {
    window.asks = 0;
    navigator.geolocation.getCurrentPosition = (give, refuse) =>
      window.asks++ ? give({ coords: { latitude: 48.856613, longitude: 2.352222 } }) : refuse({ code: 1 });
  });
  const bar = await showPlugin(FOLDER, { query: 'weather' });
  expect(await page.evaluate('asks')).toBe(0);
  await button(bar, 'Use my location').tap();
  await expect(bar).toContainText('Your browser gave no location');
  const sent = page.waitForRequest(/answers\.json/);
  await button(bar, 'Use my location').tap();
  expect(new URLSearchParams((await sent).postData()).get('q')).toBe('weather in 48.86, 2.35');
  await expect(bar).toContainText('Near Paris, France');
});

test('it works where storage is forbidden', async ({ page, showPlugin }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Forbidden', 'SecurityError');
      },
    }),
  );
  const bar = await showPlugin(FOLDER, { query: 'weather' });
  await bar.getByRole('textbox').fill('lyon');
  await button(bar, 'Show').tap();
  await button(bar, '°C').tap();
  await expect(bar).toContainText(/11°C.*Lyon/s);
});

test('choices of another version are passed over', async ({ page, showPlugin }) => {
  await page.addInitScript(() => localStorage.setItem('spice.weather', '{"version":2,"scale":"celsius"}'));
  await expect(titleIn(await showPlugin(FOLDER, { query: 'paris weather' }))).toContainText('51°F');
});
