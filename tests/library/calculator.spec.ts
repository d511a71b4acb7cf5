import { expect, test } from 'spice-runtime/testing';
import { wcagFaults } from '../axe';
import { LIBRARY } from './support';

const DIR = `${LIBRARY}/calculator`;

test('a result keeps its keypad folded, and the keys go on from it', async ({ showPlugin }) => {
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

test('after a search, typing goes on from the result, and Escape clears it', async ({ page, showPlugin }) => {
  const bar = await showPlugin(DIR, { query: '120+30' });
  const [value, field] = [bar.locator('.c-result__value'), bar.getByRole('textbox')];
  await bar.getByRole('button', { name: 'Keypad' }).click();
  await field.press('End');
  await page.keyboard.type('/3\n');
  await expect(value).toHaveText('50');
  await page.keyboard.type('sin 90');
  await expect(value).toHaveText('1');
  await bar.getByRole('button', { name: /^Deg/ }).click();
  await expect(bar).toContainText('sin(90 rad)');
  await field.press('Escape');
  await expect(field).toHaveValue('');
});

test('the keys stay in their place as the result changes, on a phone', async ({ page, showPlugin }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  const bar = await showPlugin(DIR, { query: 'calculator' });
  const seven = bar.getByRole('button', { name: '7', exact: true });
  const place = await seven.boundingBox();
  for (const sum of ['1/7', 'sin(1', '2^64', '1+']) {
    await bar.getByRole('textbox').fill(sum);
    expect(await seven.boundingBox(), sum).toEqual(place);
  }
});

test('a graph is moved by dragging and by keys, zoomed, and given another function', async ({
  page,
  showPlugin,
}) => {
  const bar = await showPlugin(DIR, { query: 'plot sin(x)/x' });
  const plot = bar.getByRole('img', { name: /^Graph/ });
  await plot.press('ArrowRight');
  await expect(bar).toContainText('x from -8 to 12');
  const { x, y, width } = await plot.boundingBox();
  await page.mouse.move(x + 10, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + 10 + width / 2, y + 50);
  await page.mouse.up();
  await expect(bar).toContainText(/x from -18(\.\d)? to [12]/);
  await bar.getByRole('button', { name: 'Reset' }).click();
  await bar.getByRole('button', { name: 'Zoom out' }).click();
  await expect(bar).toContainText('x from -16 to 16');
  await bar.getByRole('textbox').fill('2x+1');
  await expect(bar).toContainText('y = 2x + 1');
  expect(await wcagFaults(page)).toEqual([]);
});

test("a formula's fields take what the search does", async ({ page, showPlugin }) => {
  const bar = await showPlugin(DIR, { query: 'bmi 70 kg 175 cm' });
  await bar.getByLabel('Weight').fill('180 pounds');
  await bar.getByLabel('Height').fill("5'10");
  await expect(bar.locator('.c-result__value')).toHaveText('25.8');
  expect(await wcagFaults(page)).toEqual([]);
  await bar.getByLabel('Height').fill('tall');
  await expect(bar).toContainText('Check the numbers');
});
