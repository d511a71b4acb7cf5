import { join } from 'node:path';
import { expect, test } from 'spice-runtime/testing';
import { writeFolder } from '../../plugin-folder';
import { keeperPage, PICTURE, zim } from './zim-writer';

test('an article from a ZIM file shows its row, picture, credit and date', async ({ page, showPlugin }) => {
  const dir = writeFolder({ 'wiki/a.zim': zim({ 'Zoë O’Marr': keeperPage(), 'keeper.png': PICTURE }) });
  await page.setViewportSize({ width: 320, height: 700 });
  const bar = await showPlugin(join(dir, 'wiki'), { query: 'when was zoe omarr born' });
  await expect(bar.getByRole('heading', { name: '2 April 1901, Port Wren' })).toBeVisible();
  await expect(bar.getByText('Zoë O’Marr kept the light at Port Wren.')).toBeVisible();
  await expect(bar.locator('img[src^="data:image/png"]')).toHaveJSProperty('naturalWidth', 48);
  await expect(bar.getByRole('link', { name: 'More at Testpedia' })).toHaveAttribute(
    'href',
    'https://wiki.example/Zoe',
  );
  await expect(bar).toContainText('As of March 5, 2024');
  await expect(bar).toContainText('CC BY-SA 4.0');
});
