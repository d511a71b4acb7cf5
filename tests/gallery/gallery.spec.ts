import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { expectAccessible, overflowOf, test } from './support';

const examples = JSON.parse(readFileSync('examples/gallery.json', 'utf8'));
const firstCase = (plugin) => JSON.parse(readFileSync(`examples/${plugin}/cases.json`, 'utf8'))[0];
const LABELS = { real: 'Real sample', 'model-written': 'Model-written sample' };

test('every example shows from static files, at 320 px, with nothing asked of anyone else', async ({
  page,
  faults,
}) => {
  test.slow();
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('./');
  for (const { slug, title, plugins, sample } of examples) {
    await page.getByRole('button', { name: 'Examples' }).click();
    await page.getByRole('navigation').getByRole('link', { name: title, exact: true }).click();
    await expect(page).toHaveURL(`?example=${slug}`);
    await expect(page.locator('spice-bar')).toBeVisible();
    if (plugins.length === 1)
      await expect(page.locator('spice-bar')).toContainText(firstCase(plugins[0]).sees?.[0] ?? '');
    await expect(page.locator('.g-badge')).toHaveText(sample ? [LABELS[sample]] : []);
    expect(await overflowOf(page), slug).toBe(0);
  }
  expect(faults).toEqual([]);
});

test('on a phone, a tap on the menu counts while the list is still on its way', async ({ page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/catalog.json', (route) => released.then(() => route.continue()));
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('./');
  await page.getByRole('button', { name: 'Examples' }).click();
  release();
  await page
    .getByRole('navigation')
    .getByRole('link', { name: 'Hacker News search' })
    .click({ timeout: 10_000 });
  await expect(page.locator('spice-bar')).toContainText('Hacker News');
  await expect(page.getByRole('navigation')).toBeHidden();
});

test('an example has its own address, and its files beside it', async ({ page }) => {
  await page.goto('?example=hacker-news');
  await expect(page.getByRole('searchbox')).toHaveValue(firstCase('hacker_news').query);
  await expect(page.getByRole('link', { name: 'Hacker News search' })).toHaveAttribute(
    'aria-current',
    'page',
  );
  const source = page.getByRole('region', { name: 'Source' });
  await expect(source.getByRole('tabpanel')).toHaveText(
    readFileSync('examples/hacker_news/hacker_news.js', 'utf8'),
  );
  await source.getByRole('tab', { name: 'hacker_news.js' }).press('ArrowRight');
  await expect(source.getByRole('tabpanel')).toHaveText(
    readFileSync('examples/hacker_news/footer.handlebars', 'utf8'),
  );
  await source.getByRole('tab', { name: 'sample.json' }).click();
  await expect(source.getByRole('tabpanel')).toContainText('"hits"');

  await page.getByRole('link', { name: 'Repository', exact: true }).click();
  await expect(page.locator('spice-bar')).toContainText('tide-tables');
  await page.goBack();
  await expect(page.locator('spice-bar')).toContainText('Hacker News');
  await page.goto('?example=nothing');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('No such example');
});

test('the search box finds examples by their queries, and says what it cannot do', async ({
  page,
  faults,
}) => {
  await page.goto('./');
  const box = page.getByRole('searchbox');
  await box.fill(`  ${firstCase('hacker_news').query.toUpperCase()}`);
  await box.press('Enter');
  await expect(page.locator('spice-bar')).toContainText('Hacker News');

  await box.fill('hacker <img src=x>');
  await box.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('hacker <img src=x>');
  await expect(page.getByText('This copy of the gallery is static.')).toBeVisible();
  await expect(page.locator('spice-bar')).toHaveCount(0);
  await expectAccessible(page);
  await page.getByRole('main').getByRole('link', { name: 'Hacker News search' }).click();
  await expect(page).toHaveURL('?example=hacker-news');
  expect(faults).toEqual([]);
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 1280],
  ['light', 320],
]) {
  test(`has no axe violation in ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.goto('?example=repo');
    await expect(page.locator('spice-bar')).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Playground' }).click();
    await expect(page.frameLocator('iframe').locator('spice-bar')).toBeVisible();
    await expectAccessible(page);
    expect(await overflowOf(page)).toBe(0);
  });
}
