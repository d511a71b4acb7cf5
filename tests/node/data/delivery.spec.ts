import { writeFiles, writeFolder } from '../../plugin-folder';
import { expect, LOADER, test } from '../../browser/site';
import { startSpice } from '../cli/support';
import { article, doc, row, sheet, solr } from './rows';

const SOURCES = {
  'sea/output.txt':
    article('tide', '<p onclick="alert(1)">Rises.</p>', { 7: '[[wave]]' }) +
    row({ 1: 'swell', 2: 'D', 10: '*[[tide]], Of the moon.' }),
  'pen/pen.json': sheet('pen', { section_order: ['A'], sections: { A: [{ key: '[F1]', val: 'Writes.' }] } }),
  'bread/output.xml': solr(doc({ title: 'Storing bread', paragraph: 'Wrap the bread.' })),
};
const SEEN = {
  'sea tide': 'Rises.',
  'sea swell': 'Of the moon.',
  'pen cheat sheet': 'Writes.',
  'store bread': 'Wrap the bread.',
};

test('the loader shows each kind of answer', async ({ page, site }) => {
  await site.restart({ dir: writeFolder(SOURCES) });
  for (const [query, text] of Object.entries(SEEN)) {
    await site.open(`<spice-answers></spice-answers>${LOADER}`, query);
    await expect(page.getByText(text)).toBeVisible();
  }
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test("finished HTML has each kind, with links to the host's own search", async ({ page, site }) => {
    await site.restart({ dir: writeFolder(SOURCES) });
    const results = async (q) => {
      const fields = new URLSearchParams({ q, search_url: '/find?q=' });
      const html = await (await fetch(`${site.url}/spice/answers.html?${fields}`)).text();
      return `<link rel="stylesheet" href="/spice/dist/spice.css"><spice-answers>${html}</spice-answers>`;
    };
    for (const [query, text] of Object.entries(SEEN)) {
      await site.open(results, query);
      await expect(page.getByText(text)).toBeVisible();
    }
    await site.open(results, 'sea tide');
    await expect(page.getByRole('link', { name: 'wave' })).toHaveAttribute(
      'href',
      /\/find\?q=sea(%20|\+)wave$/,
    );
    await expect(page.locator('[onclick]')).toHaveCount(0);
  });
});

test('the page of spice dev follows edits to the data and the settings', async ({ page }) => {
  const dir = writeFolder({ 'sea/source.json': '{}', 'sea/terms.csv': 'term,text\nTide,Rises.\n' });
  const dev = await startSpice(dir, ['dev']);
  try {
    await page.goto(`${dev.url}?q=tide`);
    const bar = page.locator('spice-bar');
    await expect(bar).toContainText('Rises.');
    writeFiles(dir, { 'sea/terms.csv': 'term,text\nTide,Falls.\n,No title.\n' });
    await expect(bar).toContainText('Falls.');
    await expect(page.getByText('terms.csv:3').first()).toBeVisible();
    writeFiles(dir, { 'sea/source.json': '{"name":"Harbour"}' });
    await expect(bar.getByRole('tab')).toHaveText('Harbour');
  } finally {
    await dev.stop();
  }
});
