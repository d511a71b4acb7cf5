import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from '../../dist/server.js';
import { atMost } from '../report.mjs';

/** It uses all that could be left behind: a library, a helper, a stylesheet, a timer and a listener on the window. */
const PLUGIN = {
  'tides.js': `function ddg_spice_tides(data) {
    Spice.registerHelper('age', (time) => moment(time).fromNow());
    DDG.require('moment.js', () => Spice.add({
      id: 'tides', name: 'Tides', data,
      templates: { group: 'text', options: { footer: Spice.tides.footer } },
      onShow() {
        const answer = Spice.getDOM('tides').on('click', () => data);
        $(window).on('resize', () => answer);
        setInterval(() => answer, 1000);
      },
    }));
  }`,
  'footer.handlebars': '{{age time}}',
  'tides.css': '.tile--tides { color: teal }',
};

async function startServers(dir) {
  const items = Array.from({ length: 20 }, (_, time) => ({
    title: `Tide ${time}`,
    description: 'High water',
    time,
  }));
  const host = createHttpServer((request, response) => {
    response.setHeader('content-type', request.url === '/' ? 'text/html' : 'application/json');
    response.end(
      request.url === '/' ? '<!doctype html><div id="spice-answerbar"></div>' : JSON.stringify(items),
    );
  }).listen(0, '127.0.0.1');
  await once(host, 'listening');
  const hostUrl = `http://127.0.0.1:${host.address().port}`;
  const backend = `export default { triggers: { start: ['tides'] }, to: '${hostUrl}/api?q=$1',
    wrap_jsonp_callback: true, handle: ({ remainder }) => remainder };`;
  mkdirSync(join(dir, 'tides'));
  for (const [file, text] of Object.entries({ ...PLUGIN, 'backend.js': backend })) {
    writeFileSync(join(dir, 'tides', file), text);
  }
  const spice = await createServer({ dir, logger: false, rateLimit: 0 });
  const spiceUrl = await spice.listen({ port: 0, host: '127.0.0.1' });
  return { hostUrl, spiceUrl, close: () => Promise.all([spice.close(), host.close()]) };
}

/** Runs in the page. */
async function searchAndClear([from, to]) {
  for (let round = from; round < to; round++) {
    const shown = new Promise((resolve) =>
      document.addEventListener('spice:answer', resolve, { once: true }),
    );
    await Promise.all([Spice.search(`tides ${round}`), shown]);
    document.querySelector('.tile').click();
    Spice.clear();
  }
  await new Promise((resolve) => setTimeout(resolve, 500));
}

export async function measureMemory(browser) {
  const dir = mkdtempSync(join(tmpdir(), 'spice-bench-'));
  const servers = await startServers(dir);
  const page = await browser.newPage();
  try {
    await page.goto(servers.hostUrl);
    // Each reading is a second later, or the searches would look like typing and wait for a pause.
    await page.evaluate(() => {
      let now = 0;
      performance.now = () => (now += 1000);
    });
    await page.addScriptTag({ url: `${servers.spiceUrl}/embed.js` });
    const session = await page.context().newCDPSession(page);
    const after = async (from, to) => {
      await page.evaluate(searchAndClear, [from, to]);
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
      return {
        ...(await session.send('Runtime.getHeapUsage')),
        ...(await session.send('Memory.getDOMCounters')),
      };
    };
    // Until then the heap grows by V8's optimized code and the browser's list of requests, which both level off.
    const [start, early, late] = [await after(0, 50), await after(50, 700), await after(700, 2500)];
    const kilobytes = ({ usedSize }) => Math.round(usedSize / 1000);
    return [
      {
        what: 'Heap after 50, 700 and 2,500 rounds of search and clear, kB',
        figure: [start, early, late].map(kilobytes).join(', '),
      },
      { what: 'DOM nodes then', figure: [start, early, late].map(({ nodes }) => nodes).join(', ') },
      atMost('Heap, 2,500 rounds / 700 rounds', late.usedSize / early.usedSize, 1.05),
      atMost('DOM nodes, 2,500 rounds / 50 rounds', late.nodes / start.nodes, 1.1),
    ];
  } finally {
    await page.close();
    await servers.close();
    rmSync(dir, { recursive: true });
  }
}
