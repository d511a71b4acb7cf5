import { expect, test } from '@playwright/test';
import { createHandler } from 'spice-runtime/server';
import { startLoopback } from '../../loopback';
import { writeFolder } from '../../plugin-folder';

/** Both packages have the endpoints `details` and `more`, and the callback `ddg_spice_details`. */
const packageOf = (name, api) =>
  writeFolder({
    [`${name}/backend.js`]: `export default { triggers: { start: 'port' }, handle: () => 'main',
      to: '${api}/${name}/$1', wrap_jsonp_callback: true,
      alt_to: { details: { to: '${api}/${name}/$1', wrap_jsonp_callback: true }, more: { to: '${api}/${name}/$1' } } };`,
    [`${name}/${name}.js`]: `function ddg_spice_${name}() { $.getScript('/js/spice/' + 'details/script') }
      async function ddg_spice_details(first) {
        const others = [$.getJSON('/js/spice/more/jquery', { page: 1 }), fetch('/js/spice/more/fetch?a=b').then((r) => r.json())];
        const title = [first, ...(await Promise.all(others))].map(({ url }) => url).join(' ');
        Spice.add({ id: '${name}', name: '${name}', data: { title }, templates: { group: 'text' } });
      }`,
  });

for (const script of ['dist/loader.js', 'embed.js'])
  test(`with ${script}, two packages that answer at once keep to their own endpoints and callbacks`, async ({
    page,
  }) => {
    const names = ['tides', 'ferries'];
    const api = await startLoopback(({ url }, response) => response.end(JSON.stringify({ url })));
    const spice = await createHandler({
      plugins: names.map((name) => packageOf(name, api.url)),
      logger: false,
    });
    const html = `<!doctype html><div id="spice-answerbar"></div><script src="/${script}"></script>`;
    const site = await startLoopback((request, response) =>
      spice(request, response, () => response.setHeader('content-type', 'text/html').end(html)),
    );
    try {
      await page.goto(`${site.url}/?q=port`);
      for (const name of names) {
        await page.getByRole('tab', { name }).click();
        await expect(page.getByText(`/${name}/script /${name}/jquery /${name}/fetch`)).toBeVisible();
      }
    } finally {
      await Promise.all([api.stop(), site.stop(), spice.close()]);
    }
  });
