import { expect, test } from 'spice-runtime/testing';
import { LIBRARY } from './support';

const CURRENCY = `${LIBRARY}/currency`;
test.use({ viewport: { width: 320, height: 640 }, hasTouch: true });

test('either amount can be typed in, and the other follows', async ({ showPlugin }) => {
  const bar = await showPlugin(CURRENCY);
  const [dollars, euros] = [bar.getByLabel('Amount in US Dollar'), bar.getByLabel('Amount in Euro')];
  await dollars.fill('2k');
  await expect(euros).toHaveValue('1720.00');
  await euros.fill('43');
  await expect(dollars).toHaveValue('50.00');
  await euros.fill('lots');
  await expect(dollars).toHaveValue('');
  await expect(bar.locator('.c-result__value')).toHaveText('…');
});

test('a swap turns the sum and the chart round', async ({ showPlugin }) => {
  const bar = await showPlugin(CURRENCY);
  await bar.getByRole('button', { name: 'Swap' }).tap();
  await expect(bar.getByLabel('Amount in US Dollar')).toHaveValue('116.28');
  await bar.getByRole('button', { name: 'Year' }).press('Enter');
  const table = bar.getByRole('table', { name: '1 EUR in USD, over the past year' });
  await expect(table.getByRole('row').last()).toHaveText(/Mar 2, 2026\s*1\.1628/);
});

test("another currency gets its own chart or none, never the last one's", async ({ showPlugin }) => {
  const yen = [{ date: '2026-02-27', base: 'USD', quote: 'JPY', rate: 148 }];
  const bar = await showPlugin(CURRENCY, { responses: { '/js/spice/currency_history/JPY/': yen } });
  const to = bar.getByLabel('To', { exact: true });
  await to.selectOption('Japanese Yen');
  await expect(bar.locator('.c-result__value')).toHaveText('15,025');
  await expect(bar.getByRole('table', { name: '1 USD in JPY' })).toContainText('148');

  await to.selectOption('British Pound');
  await expect(bar.locator('.c-result__value')).toHaveText('75.00');
  await expect(bar.getByRole('table')).toHaveCount(0);

  await to.selectOption('US Dollar');
  await expect(bar.getByLabel('From')).toHaveValue('GBP');
});
