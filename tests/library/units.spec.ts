import { expect, test } from 'spice-runtime/testing';
import { LIBRARY } from './support';

test('either amount and either unit can be changed', async ({ showPlugin }) => {
  const bar = await showPlugin(`${LIBRARY}/units`, { query: '10 km in miles' });
  const line = bar.locator('.c-result__title');
  await bar.getByLabel('From amount').fill('1 1/2');
  await bar.getByLabel('To unit').selectOption('meters');
  await expect(line).toHaveText('1,500 meters');
  await bar.getByLabel('To amount').fill('250');
  await expect(bar.getByLabel('From amount')).toHaveValue('0.25');
  await bar.getByLabel('To amount').fill('far');
  await expect(bar.getByLabel('From amount')).toHaveValue('');
  await expect(bar).toContainText('Type an amount');
});
