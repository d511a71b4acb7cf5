// Makes the README's picture: `npm run docs:pictures`, after a build.
import { chromium } from '@playwright/test';
import { findBrowser, QUIET_BROWSER } from '../../src/node/testing/find-browser';
import { ROOT, startSpice } from '../node/cli/support';

const COLUMNS = [['berlin weather'], ['how many cups is 500 ml', '15% of 80']];

const STYLE = `
  main { display: grid; grid-template-columns: 1fr 1fr; gap: 24px; padding: 16px }
  p { margin: 0 0 8px; padding: 6px 16px; border: 1px solid #ccd; border-radius: 20px; font: 15px sans-serif }
  spice-answers { display: block; margin-bottom: 16px }`;

const searchFor = (query) => `<p>${query}</p><spice-answers query="${query}"></spice-answers>`;
const columns = COLUMNS.map((queries) => `<div>${queries.map(searchFor).join('')}</div>`).join('');
const body = `<!doctype html><style>${STYLE}</style><main>${columns}</main><script src="/dist/loader.js"></script>`;

const server = await startSpice(ROOT, ['dev', 'library', '--offline']);
const browser = await chromium.launch({ executablePath: await findBrowser(), args: QUIET_BROWSER });
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 700 }, timezoneId: 'Europe/London' });
  await page.route('**/picture', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${server.url}/picture`, { waitUntil: 'networkidle' });
  await page.getByText('MET Norway').waitFor();
  await page.locator('main').screenshot({ path: `${ROOT}docs/images/library.png` });
} finally {
  await browser.close();
  await server.stop();
}
