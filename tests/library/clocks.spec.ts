import { expect, test } from 'spice-runtime/testing';
import { LIBRARY } from './support';

/** Stops the page's clock, so that only `runFor` moves it. */
async function holdClock(page) {
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 5000));
}

test.beforeEach(({ page }) => page.clock.install());

test('the timer counts down, pauses, and says when time is up', async ({ page, showPlugin }) => {
  const bar = await showPlugin(`${LIBRARY}/timer`);
  await holdClock(page);
  await bar.getByLabel('Minutes').fill('1');
  await bar.getByRole('button', { name: 'Start' }).click();
  await page.clock.runFor(15_000);
  await bar.getByRole('button', { name: 'Pause' }).click();
  await page.clock.runFor(60_000);
  await expect(bar.getByRole('timer')).toHaveText('0:45');
  await bar.getByRole('button', { name: 'Resume' }).click();
  await page.clock.runFor(45_000);
  await expect(bar.getByRole('alert')).toHaveText('Time is up');
  await bar.getByRole('button', { name: 'Reset' }).click();
  await expect(bar.getByRole('timer')).toHaveText('1:00');
});

test('Enter starts the timer for all that was typed, and the title tells when it is up', async ({
  page,
  showPlugin,
}) => {
  const bar = await showPlugin(`${LIBRARY}/timer`);
  await page.evaluate(() => (document.title = 'Results'));
  await holdClock(page);
  await bar.getByLabel('Minutes').fill('120');
  await expect(bar.getByRole('timer')).toHaveText('2:00:00');
  await page.keyboard.press('Enter');
  await page.clock.fastForward('01:59:00');
  await expect(bar.getByRole('timer')).toHaveText('1:00');
  await page.clock.fastForward('01:00');
  await expect(page).toHaveTitle(/Time is up · Results$/);
  await bar.getByRole('button', { name: 'Reset' }).click();
  await expect(page).toHaveTitle('Results');
});

test('the stopwatch times laps', async ({ page, showPlugin }) => {
  const bar = await showPlugin(`${LIBRARY}/stopwatch`);
  await holdClock(page);
  await bar.getByRole('button', { name: 'Start' }).click();
  for (const lap of [1500, 250]) {
    await page.clock.runFor(lap);
    await bar.getByRole('button', { name: 'Lap' }).click();
  }
  await bar.getByRole('button', { name: 'Stop' }).click();
  await expect(bar.getByRole('timer')).toHaveText('0:01.75');
  await expect(bar.getByRole('listitem')).toHaveText(['Lap 1: 0:01.50', 'Lap 2: 0:00.25']);
});

test('the time goes on', async ({ page, showPlugin }) => {
  const bar = await showPlugin(`${LIBRARY}/time`, { query: 'time in tokyo' });
  const before = await bar.locator('.c-result__value').innerText();
  await page.clock.fastForward('02:00:00');
  await expect(bar.locator('.c-result__value')).not.toHaveText(before);
  await expect(bar).toContainText('Japan Standard Time');
});

test('the time zones card moves by keyboard and by dragging', async ({ page, showPlugin }) => {
  const bar = await showPlugin(`${LIBRARY}/time_zones`, { query: '3pm utc to jst on jan 12 2028' });
  const slider = bar.getByRole('slider', { name: 'Time of day' });
  await slider.press('ArrowLeft');
  await expect(bar.locator('.c-result__title')).toHaveText(/^\s*11:45\sPM\s*$/);
  await expect(slider).toBeFocused();
  await expect(slider).toHaveAttribute('aria-valuetext', /2:45\sPM UTC; 11:45\sPM JST/);

  const { x, y, width, height } = await bar.locator('.zones__day').boundingBox();
  await page.mouse.move(x + width * 0.6, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 4, y + height / 2, { steps: 4 });
  await page.mouse.up();
  await expect(bar.locator('.c-result__title')).toHaveText(/3:00\sPM/);
});

test('the calendar turns its pages', async ({ showPlugin }) => {
  const bar = await showPlugin(`${LIBRARY}/calendar`, { query: 'calendar january 2028' });
  await bar.getByRole('button', { name: 'Next month' }).click();
  await expect(bar.getByRole('table')).toContainText('February 2028');
  await expect(bar.getByRole('cell').filter({ hasText: /\d/ })).toHaveCount(29);
});

for (const name of ['weather', 'currency', 'map']) {
  test(`${name} shows nothing for an empty reply`, async ({ showPlugin }) => {
    await expect(await showPlugin(`${LIBRARY}/${name}`, { response: {} })).toBeEmpty();
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true });

  test('the time zones card moves by touch', async ({ page, showPlugin }) => {
    const bar = await showPlugin(`${LIBRARY}/time_zones`, { query: '3pm utc to jst on jan 12 2028' });
    const { x, y, width, height } = await bar.locator('.zones__day').boundingBox();
    await page.touchscreen.tap(x + width / 4, y + height / 2);
    await expect(bar.locator('.c-result__title')).toHaveText(/3:00\sPM/);
  });
});
