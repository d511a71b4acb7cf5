import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, test } from '@playwright/test';
import { startLoopback } from '../../loopback';

const SCRIPT = new URL('../../../integrations/searxng/spice_searxng/static/post-links.js', import.meta.url);
const PAGE = `<div id="results"><spice-answers search-url="/search?language=de&amp;q=">
  <a href="/search?language=de&amp;q=a%26b"><b>Search</b></a> <a href="/elsewhere">Leave</a>
</spice-answers><form id="spice-search" method="post" action="/search" hidden>
  <input type="hidden" name="language" value="de">
</form></div><script type="module">${readFileSync(SCRIPT, 'utf8')}</script>`;

let site;
test.beforeAll(async () => {
  site = await startLoopback(async (request, response) => {
    response.setHeader('content-type', request.url === '/' ? 'text/html' : 'text/plain');
    response.end(request.url === '/' ? PAGE : `${request.method} ${request.url} ${await text(request)}`);
  });
});
test.afterAll(() => site.stop());
test.beforeEach(({ page }) => page.goto(site.url));

test('a link to a new search goes by POST, in a new tab if the reader wants one', async ({
  page,
  context,
}) => {
  const opened = context.waitForEvent('page');
  await page.getByText('Search').click({ button: 'middle' });
  await expect((await opened).locator('body')).toHaveText('POST /search language=de&q=a%26b');
  await page.getByText('Search').click();
  await expect(page.locator('body')).toHaveText('POST /search language=de&q=a%26b');
});

test('any other link is left alone', async ({ page }) => {
  await page.getByText('Leave').click();
  await expect(page.locator('body')).toHaveText('GET /elsewhere');
});
