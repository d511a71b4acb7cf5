// The library's cards in the engine of iPhones, as the loader brings them.
import { expect, onTestFinished, test } from 'vitest';
import { readCases } from '../../src/node/compile/cases';
import { findPlugins } from '../../src/node/compile/find-plugins';
import { startSpice } from '../node/cli/support';
import { listen } from '../node/server/support';
import { writeFolder } from '../plugin-folder';
import { hasWebKit, startWebKit } from '../webkit';
import { LIBRARY } from './support';

const WIDTH = 320;

// The frame makes the page as narrow as a phone, which the browser's window cannot be.
const FRAME = `<!doctype html><iframe src="/results" width="${WIDTH}" height="640" style="border: 0"></iframe>`;
const resultsFor = (spice) => `<!doctype html><html lang="en"><meta charset="utf-8">
  <script>
    errors = [];
    addEventListener('error', ({ message }) => errors.push(message));
    addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
    console.error = (...parts) => errors.push(parts.join(' '));
  </script>
  <body style="margin: 0"><spice-answers map-tiles="/tile"></spice-answers><script src="${spice}/dist/loader.js"></script>`;

/** Runs in the browser. Searches, and tells what the reader does not see once the runtime has the answer. */
async function search(query, sees) {
  const { document, errors } = frames[0];
  const bar = document.querySelector('spice-answers');
  const plain = (text) => text.replace(/\s+/g, ' ').normalize().toLowerCase();
  const missing = () => sees.filter((text) => !plain(bar.innerText).includes(plain(text)));
  bar.query = query;
  await bar.ready;
  for (let pauses = 0; pauses === 0 || (pauses < 100 && missing().length); pauses++)
    await new Promise((resolve) => setTimeout(resolve, 30));
  return { missing: missing(), errors: errors.splice(0), width: bar.querySelector('spice-bar')?.scrollWidth };
}

test.skipIf(!hasWebKit)(
  "each answer's first case shows in WebKit, and fits a phone",
  { timeout: 180_000 },
  async () => {
    const starting = startSpice(writeFolder(), ['dev', '--library', '--offline']);
    onTestFinished(async () => void (await (await starting).stop()));
    const [spice, browser] = await Promise.all([starting, startWebKit()]);
    const host = await listen(({ url }, response) => {
      // Samples may name pictures of outside hosts, which neither the browser nor the server's proxy may fetch.
      const policy = `img-src 'self' data: ${spice.url}/share/`;
      response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy });
      response.end({ '/': FRAME, '/results': resultsFor(spice.url) }[url]);
    });
    await browser.goto(host.url);

    for (const { name, dir } of findPlugins(LIBRARY)) {
      const { query, sees } = readCases(dir).find(({ sees }) => sees?.length);
      const { width, ...faults } = await browser.evaluate(search, query, sees);
      expect.soft(faults, `${name}: ${query}`).toEqual({ missing: [], errors: [] });
      expect.soft(width ?? Infinity, `${name}'s width`).toBeLessThanOrEqual(WIDTH);
    }
  },
);
