import { expect, test } from 'spice-runtime/testing';
import { LIBRARY } from './support';

const FOLDER = `${LIBRARY}/wikipedia`;
const page = { pageid: 7, ns: 0, title: 'Köln', extract: 'Köln liegt am <b>Rhein</b>.' };

for (const [what, response] of Object.entries({
  'no match': { batchcomplete: true },
  'a page that is no article': { query: { pages: [{ ...page, ns: 2 }] } },
  'a redirect to a section': { query: { pages: [page], redirects: [{ tofragment: 'Dom' }] } },
})) {
  test(`shows nothing for ${what}`, async ({ showPlugin }) => {
    await expect(await showPlugin(FOLDER, { response })).toBeEmpty();
  });
}

test('shows the opening as text, and links to the article', async ({ showPlugin }) => {
  const bar = await showPlugin(FOLDER, { response: { query: { pages: [page] } } });
  await expect(bar).toContainText(page.extract);
  await expect(bar.getByRole('link', { name: /Wikipedia/ })).toHaveAttribute(
    'href',
    'https://en.wikipedia.org/?curid=7',
  );
});
