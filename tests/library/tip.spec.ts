import { expect, test } from 'spice-runtime/testing';
import { LIBRARY } from './support';

test('the tip and the shares follow the fields', async ({ showPlugin }) => {
  const bar = await showPlugin(`${LIBRARY}/tip`, { query: '20% tip on $50' });
  await bar.getByLabel('People').fill('');
  await expect(bar.getByText('$60.00')).toBeHidden();
  await bar.getByLabel('People').fill('4');
  await expect(bar).toContainText(/Each of 4 pays\s+\$15\.00/, { useInnerText: true });
});
