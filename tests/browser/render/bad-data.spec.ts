import fc from 'fast-check';
import { expect, test } from '../results-page';

test('any JSON gives an answer or a named error, and changes no prototype', async ({ open, page }) => {
  await open();
  const FIELDS = [
    '__proto__',
    'constructor',
    'toString',
    'title',
    'subtitle',
    'heading',
    'rating',
    'price',
    'url',
    'image',
    'images',
    'meta',
    'infoboxData',
    'record_data',
    'record_keys',
    'list',
    'hours',
    'dateBadge',
    'set',
  ];
  const item = fc.dictionary(
    fc.constantFrom(...FIELDS),
    fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constant({ polluted: 1 })),
    { noNullPrototype: true },
  );
  const cases = fc.sample(
    fc.tuple(
      fc.constantFrom('text', 'list', 'info', 'products', 'images', 'places'),
      fc.array(fc.oneof(item, fc.jsonValue()), { minLength: 1, maxLength: 3 }),
    ),
    { seed: 5, numRuns: 200 },
  );
  const outcome = await page.evaluate((json) => {
    const unexplained = [];
    let events;
    for (const name of ['spice:answer', 'spice:failed']) document.addEventListener(name, () => events++);
    Spice.configure({
      onError: (error) => error.message.includes('"tides"') || unexplained.push(error.message),
    });
    for (const [group, data] of JSON.parse(json)) {
      Spice.clear();
      events = 0;
      addText({
        data,
        templates: { group, options: { content: 'record' } },
        onItemShown: (shown) => shown.set(data[0]),
      });
      if (events !== 1) unexplained.push(data);
    }
    return { unexplained, polluted: {}.polluted };
  }, JSON.stringify(cases));
  expect(outcome).toEqual({ unexplained: [], polluted: undefined });
});

test('cyclic data shows, and data past a limit is refused by name', async ({
  open,
  page,
  bar,
  consoleErrors,
}) => {
  await open();
  await page.evaluate(() => {
    const loop = { title: 'Loop' };
    loop.subtitle = loop.description = loop;
    const recursing = (item) => Handlebars.helpers.include.call(item, recursing);
    addText({ id: 'many', data: Array(100_001).fill({}) });
    addText({ id: 'long', data: { title: 'x'.repeat(5_000_000) } });
    addText({ id: 'deep', data: { content: '<div>'.repeat(100_000) }, templates: { group: 'base' } });
    const card = (id, content) => addText({ id, data: { content }, templates: { group: 'base' } });
    card('open', '<b>x'.repeat(19_000));
    card('ends', '</p>'.repeat(200_000));
    card('attributes', `<p ${Array.from({ length: 100_000 }, (_, index) => `a${index}`).join(' ')}>`);
    addText({ id: 'endless', data: loop, templates: { detail: recursing } });
    addText({ data: loop });
  });
  expect(consoleErrors.map((message) => message.replace(/gives \d+/, 'gives N').split('. ')[0])).toEqual([
    'Spice plugin "many": data gives N items; the limit is 100000',
    'Spice plugin "long": data gives N characters of HTML; the limit is 1000000',
    'Spice plugin "deep": data gives N elements; the limit is 20000',
    'Spice plugin "open": data gives N tags left open; the limit is 1000',
    'Spice plugin "ends": data gives N end tags; the limit is 20000',
    'Spice plugin "attributes": data gives N attributes in one tag; the limit is 1000',
    'Spice plugin "endless": data gives N nested templates; the limit is 50',
  ]);
  await expect(bar.getByRole('tabpanel')).toHaveText('Loop');
});

test('long markup that is merely sloppy is within the limits', async ({ open, page, bar }) => {
  await open();
  await page.evaluate(() => {
    const row = '<tr><td><img alt="a b"><br><p>Ebb<td><B>Flood</b>';
    const content = `<table title="${'a '.repeat(5000)}">${row.repeat(2000)}</table>`;
    addText({ data: { content }, templates: { group: 'base' } });
  });
  await expect(bar.locator('tr')).toHaveCount(2000);
});

test('a template name in data reaches none of our methods', async ({ open, page, consoleErrors }) => {
  await open();
  const query = await page.evaluate(() => {
    addText({
      data: { data_front: { footer_content: 'Spice.configure', query: 'changed' } },
      templates: { item: 'basic_flipping_item' },
    });
    return DDG.get_query();
  });
  expect(query).toBe('');
  expect(consoleErrors).toEqual([expect.stringContaining('"Spice.configure", which is no template')]);
});

test('a map pins the first 500 places, and an object is no URL', async ({ open, page, bar, requests }) => {
  await open();
  await page.evaluate(() =>
    addText({
      view: 'Map',
      data: numbered(40_000, (n) => ({ lat: n % 80, lon: n % 170, url: {}, image: {} })),
    }),
  );
  await expect(bar.locator('.mapview-marker')).toHaveCount(500);
  await expect(bar.getByRole('heading').getByRole('link')).toHaveCount(0);
  expect(requests.join()).not.toContain('object');
});
