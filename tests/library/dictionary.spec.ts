import { expect, test } from 'spice-runtime/testing';
import { LIBRARY } from './support';

test('unfolds the rarer meanings', async ({ showPlugin }) => {
  const bar = await showPlugin(`${LIBRARY}/dictionary`, { query: 'define bank' });
  const rare = bar.getByText('a long ridge or pile');
  await expect(rare).toBeHidden();
  await bar.getByText('15 more meanings').press('Enter');
  await expect(rare).toBeVisible();
});
