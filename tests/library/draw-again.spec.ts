import { expect, test } from 'spice-runtime/testing';
import { LIBRARY } from './support';

for (const [name, query, button, shape] of [
  ['dice', 'roll 30d20', 'Roll again', /Rolled (\d+, ){29}\d+/],
  ['coin', 'flip 60 coins', 'Flip again', /\d+ heads, \d+ tails/],
  ['random_number', '40 random numbers from 7 to 9', 'Pick again', /([789], ){39}[789]/],
  ['uuid', 'uuid v7', 'Make another', /-7[\da-f]{3}-/],
] as const) {
  test(`${name} draws again by the keyboard`, async ({ showPlugin }) => {
    const bar = await showPlugin(`${LIBRARY}/${name}`, { query });
    const first = await bar.innerText();
    await bar.getByRole('button', { name: button }).press('Enter');
    await expect.poll(() => bar.innerText()).not.toBe(first);
    await expect(bar).toContainText(shape);
  });
}
