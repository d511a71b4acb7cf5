import { expect, test } from 'spice-runtime/testing';
import { LIBRARY } from './support';

test('the payment follows the fields', async ({ showPlugin }) => {
  const bar = await showPlugin(`${LIBRARY}/loan`, { query: '$300k mortgage at 6.5% for 30 years' });
  await bar.getByLabel('Years').fill('15');
  await expect(bar.locator('.c-result__value')).toHaveText('$2,613.32');
});

test('the fields take what a search does, and the chart follows them', async ({ showPlugin }) => {
  const bar = await showPlugin(`${LIBRARY}/loan`, { query: '$300k mortgage at 6.5% for 30 years' });
  await bar.getByLabel('Amount').fill('250k');
  await bar.getByLabel('Rate, %').fill('6%');
  await expect(bar.locator('.c-result__value')).toHaveText('$1,498.88');
  await expect(bar.getByRole('row', { name: 'Year 1 $3,070.03 $14,916.49' })).toBeAttached();

  await bar.getByLabel('Years').fill('soon');
  await expect(bar.getByLabel('Years')).toHaveAttribute('aria-invalid', 'true');
  await expect(bar.getByRole('table')).toHaveCount(0);
});
