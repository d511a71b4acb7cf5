import { expect, test } from 'spice-runtime/testing';
import { LIBRARY } from './support';

const DIR = `${LIBRARY}/calculator`;

test('a result keeps its keypad folded, and the keys go on from its sum', async ({ showPlugin }) => {
  const bar = await showPlugin(DIR, { query: '7 times 8' });
  const key = (name) => bar.getByRole('button', { name, exact: true });
  await expect(key('7')).toBeHidden();
  await key('Keypad').click();
  for (const name of ['+', '4', '5', 'Delete']) await key(name).click();
  await expect(bar.locator('.c-result__value')).toHaveText('60');
  for (const name of ['=', '÷', '0', '=']) await key(name).click();
  await expect(bar).toContainText('Cannot divide by zero');
});

test('it works by keyboard alone, and keeps the last result exactly', async ({ page, showPlugin }) => {
  const bar = await showPlugin(DIR, { query: 'calculator' });
  const value = bar.locator('.c-result__value');
  await bar.getByRole('textbox').pressSequentially('1/3=*3');
  await expect(value).toHaveText('1');
  for (const key of ['Enter', 'Tab', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'Enter'])
    await page.keyboard.press(key);
  await expect(value).toHaveText('7');
  await page.keyboard.type('*6\n');
  await expect(value).toHaveText('42');
});
