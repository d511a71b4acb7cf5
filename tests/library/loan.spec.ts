import { expect, test } from 'spice-runtime/testing';
import { LIBRARY } from './support';

test('the payment follows the fields', async ({ showPlugin }) => {
  const bar = await showPlugin(`${LIBRARY}/loan`, { query: '$300k mortgage at 6.5% for 30 years' });
  await bar.getByLabel('Years').fill('15');
  await expect(bar.locator('.c-result__value')).toHaveText('$2,613.32');
});
