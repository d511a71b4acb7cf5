import { expect, test } from 'spice-runtime/testing';
import { LIBRARY } from './support';

test('makes a password in the browser, and another for each change', async ({ page, showPlugin }) => {
  const bar = await showPlugin(`${LIBRARY}/password`);
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const password = bar.locator('.c-result__value');
  await expect(password).toHaveText(/^[!-~]{20}$/);

  const first = await password.innerText();
  await bar.getByRole('button', { name: 'Make another' }).click();
  await expect(password).not.toHaveText(first);
  await expect(bar.locator('.js-copy')).toHaveAccessibleName(`Copy ${await password.innerText()}`);

  await bar.getByLabel('Symbols').uncheck();
  await bar.getByLabel('Digits').uncheck();
  await bar.getByRole('slider', { name: 'Length' }).press('End');
  await expect(password).toHaveText(/^[a-zA-Z]{64}$/);
  expect(requests).toEqual([]);
});
