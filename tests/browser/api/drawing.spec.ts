import { EMBED, expect, LOADER, test } from '../site';

/** A click does nothing until the runtime has taken the server's drawing over. */
const mounted = (page) => page.waitForFunction(() => window.mounts);
const title = (page) => page.locator('.c-result__value');

for (const [way, script] of Object.entries({ loader: LOADER, embed: EMBED })) {
  const PAGE = `<spice-answers></spice-answers>${script}`;

  test(`${way}: a callback's second argument is what was asked`, async ({ page, site }) => {
    await site.open(PAGE, 'buoy Rye');
    await expect(page.getByRole('heading')).toHaveText('Rye has 3');
  });

  test(`${way}: an answer of show is mounted once, can ask again, and ends with its query`, async ({
    page,
    site,
  }) => {
    await site.open(PAGE, 'swell Dover');
    await expect(title(page)).toHaveText('Dover');
    await mounted(page);
    await page.getByLabel('Port').fill('Deal');
    await page.getByRole('button', { name: 'Look up' }).click();
    await expect(title(page)).toHaveText('Deal');
    await page.locator('spice-answers').evaluate((element) => element.setAttribute('query', 'buoy Rye'));
    await expect(page.getByRole('heading')).toHaveText('Rye has 3');
    expect(await page.evaluate(() => [window.mounts, window.hasEnded])).toEqual([1, true]);
  });

  test(`${way}: an API that fails leaves no answer and no error`, async ({ page, site }) => {
    const watch = `<script>addEventListener('spice:failed', ({ detail }) => (document.title = detail.reason))</script>`;
    await site.open(watch + PAGE, 'swell down');
    await expect(page).toHaveTitle('declined');
  });
}

test('update keeps the focus, the caret and what is typed, while parts above come and go', async ({
  page,
  site,
}) => {
  await site.open(`<spice-answers></spice-answers>${LOADER}`, 'swell Dover');
  await mounted(page);
  await page.getByLabel('Note').fill('mine');
  await page.getByLabel('Port').pressSequentially('hll');
  await expect(page.getByText('Odd')).toBeVisible();
  for (const key of ['ArrowLeft', 'ArrowLeft', 'u', 'u', 'Backspace']) await page.keyboard.press(key);
  await expect(page.getByText('Odd')).toBeHidden();
  await expect(page.getByLabel('Port')).toBeFocused();
  await expect(page.getByLabel('Port')).toHaveValue('hull');
  await expect(page.getByLabel('Echo')).toHaveValue('HULL');
  await expect(page.getByLabel('Note')).toHaveValue('mine');
});

test('finished HTML with wait is mounted, whoever drew it', async ({ page, site }) => {
  await site.open(
    async (query) =>
      `<spice-answers>${await site.spice.answersHtml(query, { wait: 9000 })}</spice-answers>${LOADER}`,
    'swell Dover',
  );
  await mounted(page);
  await page.getByLabel('Port').fill('rye');
  await expect(page.getByLabel('Echo')).toHaveValue('RYE');
  await expect(title(page)).toHaveText('Dover');
});

test("the loader shows show's result before the runtime has come, and what is typed meanwhile is kept", async ({
  page,
  site,
}) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/runtime/*', (route) => held.then(() => route.continue()));
  await site.open(`<spice-answers></spice-answers>${LOADER}`, 'swell slow Dover');
  await expect.poll(() => site.held.length).toBe(1);
  site.release();
  await expect(title(page)).toHaveText('slow Dover');
  await page.getByLabel('Port').fill('ry');
  release();
  await expect(page.getByLabel('Echo')).toHaveValue('RY');
  await page.keyboard.type('e');
  await expect(page.getByLabel('Port')).toHaveValue('rye');
  await expect(page.getByLabel('Echo')).toHaveValue('RYE');
  await expect(page.locator('spice-bar')).toHaveCount(1);
});
