import { expect, test } from '../results-page';

const card = (name) =>
  `Spice.add({ name: '${name}', data: {}, templates: { group: 'base', options: { content: Spice.${name}.content } } });`;

test('math.js has the names and units of its third release', async ({ open, page }) => {
  await open({
    plugins: {
      'angle/angle.js': `DDG.require('math.js', function () {
        Spice.registerHelper('sum', (sum) => String(math.eval(sum))); ${card('angle')} })`,
      'angle/content.handlebars': '{{sum "2 rad to millirad"}}, {{sum "2 rad to mrad"}}',
    },
  });
  await expect(page.locator('#zci-angle')).toHaveText('2000 millirad, 2000 mrad');
});

test("a plain input's width leaves out its padding, as in a page with no styles", async ({ open, page }) => {
  await open({
    plugins: {
      'field/field.js': card('field'),
      'field/content.handlebars': '<input value="255">',
      'field/field.css': '.zci--field input { width: 30px; padding: 0 5px; border: 0 }',
    },
  });
  await expect(page.locator('#zci-field input')).toHaveJSProperty('offsetWidth', 40);
});
