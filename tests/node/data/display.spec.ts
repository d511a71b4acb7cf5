import { join } from 'node:path';
import { expect, test } from 'spice-runtime/testing';
import { writeFolder } from '../../plugin-folder';
import { article, doc, row, sheet, solr } from './rows';

const sourceOf = (files) =>
  join(
    writeFolder(Object.fromEntries(Object.entries(files).map(([name, text]) => [`own/${name}`, text]))),
    'own',
  );

const ROWS = Array.from({ length: 12 }, (_, at) => ({
  key: `[Ctrl] [${'Long'.repeat(at)}]`,
  val: `Does <thing> ${at}`,
  trn: 'spoken',
  link: 'https://a.example/',
}));
const longSheet = (template_type) =>
  sourceOf({
    'pen.json': sheet('pen', {
      template_type,
      section_order: ['One', 'Two'],
      sections: { One: ROWS, Two: ROWS },
    }),
  });

for (const layout of ['keyboard', 'terminal', 'code', 'reference', 'language', 'links']) {
  test(`a ${layout} sheet unfolds, in columns that fit the screen`, async ({ page, showPlugin }) => {
    const bar = await showPlugin(longSheet(layout), { query: 'pen cheat sheet' });
    const heightOf = async () => (await bar.boundingBox()).height;
    const folded = await heightOf();
    await bar.getByRole('button', { name: 'Show More' }).click();
    expect(await heightOf()).toBeGreaterThan(folded);
    await expect(bar.getByText('Does <thing> 11')).toHaveCount(2);
    await expect(bar.locator('kbd', { hasText: /^Ctrl$/ })).toHaveCount(
      /keyboard|terminal|code/.test(layout) ? 24 : 0,
    );
    await expect(bar.getByRole('link')).toHaveCount(layout === 'links' ? 24 : 0);

    const lefts = () =>
      bar
        .locator('h3')
        .evaluateAll((all) => new Set(all.map((one) => one.getBoundingClientRect().left)).size);
    expect(await lefts()).toBe(2);
    await page.setViewportSize({ width: 320, height: 700 });
    expect(await lefts()).toBe(1);
    expect(await bar.locator('.chomp').evaluate((body) => body.scrollWidth - body.clientWidth)).toBe(0);
  });
}

test('an article shows its placeholders and code as text, with its related topics', async ({
  showPlugin,
}) => {
  const text = 'Takes <input> or <script>alert(1)</script>.</div><pre><code>a\\n  b';
  const files = { 'output.txt': article('<add>', text, { 7: '[[commit]]', 13: 'https://a.example/add' }) };
  const bar = await showPlugin(sourceOf(files), { query: '<add>' });
  await expect(bar.getByRole('heading', { name: '<add>' })).toBeVisible();
  await expect(bar).toContainText('Takes <input> or <script>alert(1)</script>.');
  expect(await bar.locator('pre').innerText()).toBe('a\n  b');
  await expect(bar.getByRole('link', { name: 'commit' })).toHaveAttribute('href', /\?q=commit$/);
  await expect(bar.getByRole('link', { name: 'More at a.example' })).toBeVisible();
});

test('a list of meanings links each to its search', async ({ showPlugin }) => {
  const files = {
    'output.txt':
      row({ 1: 'bank', 2: 'D', 10: '*[[shore]], Of a river.\\n*[[lender]], Of money.' }) + article('shore'),
  };
  const bar = await showPlugin(sourceOf(files), { query: 'bank' });
  await expect(bar.getByRole('listitem')).toHaveText(['shore Of a river.', 'lender Of money.']);
  await expect(bar.getByRole('link')).toHaveText(['shore']);
});

test('full text marks the words that matched', async ({ showPlugin }) => {
  const files = {
    'output.xml': solr(doc({ title: 'Storing bread', paragraph: '<p>Bread is best stored in paper.</p>' })),
  };
  const bar = await showPlugin(sourceOf(files), { query: 'how to store bread' });
  await expect(bar.locator('mark')).toHaveText(['Bread', 'stored']);
});

test('a FAQ that is not sure offers questions, each a link to its answer', async ({ page, showPlugin }) => {
  const rows = [
    'How do I reset my password?,Open the sign-in page and choose Reset. A link reaches your inbox within a minute; it works once and for an hour.',
    'How do I change my password?,Go to Settings and then Security.',
    'What makes a password strong?,Length. Four unrelated words are enough.',
    ...['parking', 'holidays', 'payslips', 'laptops', 'visitors'].map(
      (topic) => `Who deals with ${topic}?,The office.`,
    ),
  ];
  const source = sourceOf({
    'source.json': '{"name":"Help"}',
    'faq.csv': `question,answer\n${rows.join('\n')}`,
  });
  const bar = await showPlugin(source, { query: 'forgot my password' });
  await expect(bar.getByRole('heading', { name: 'Is this what you are looking for?' })).toBeVisible();
  await expect(bar.getByRole('link')).toHaveText([/reset/, /change/, /strong/]);
  await expect(bar.getByRole('link').first()).toHaveAttribute(
    'href',
    /q=How%20do%20I%20reset%20my%20password/,
  );
  await page.setViewportSize({ width: 320, height: 700 });
  await expect(bar.getByRole('link').last()).toBeInViewport();
});
