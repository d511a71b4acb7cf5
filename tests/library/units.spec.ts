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

test('feet and inches stay so, and can be typed', async ({ showPlugin }) => {
  const bar = await showPlugin(`${LIBRARY}/units`, { query: '180 cm in feet and inches' });
  await bar.getByLabel('From amount').fill('175');
  await expect(bar.locator('.c-result__title')).toHaveText('5 ft 8.9 in');
  await bar.getByLabel('To amount').fill("5'11");
  await expect(bar.getByLabel('From amount')).toHaveValue('180.34');
  await bar.getByLabel('To amount').fill('250k');
  await expect(bar.getByLabel('From amount')).toHaveValue('7620000');
});

test('nothing is colder than absolute zero', async ({ showPlugin }) => {
  const bar = await showPlugin(`${LIBRARY}/units`, { query: '20 c to f' });
  await bar.getByLabel('From amount').fill('-300');
  await expect(bar).toContainText('Below absolute zero');
  await expect(bar.getByLabel('To amount')).toHaveValue('');
});
