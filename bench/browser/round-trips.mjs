// What a reader waits for: from the page's arrival to a visible answer, over a slow link.
import { atMost, median } from '../report.mjs';
import { QUERIES, startSite } from './round-trip-site.mjs';

const RUNS = Number(process.env.RUNS ?? 9);
const LINK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };
/** A new page keeps the browser busy for a while, which on few cores would be counted as our time. */
const SETTLE_MS = 500;

/** Runs in the page: notes when the first frame with an answer in it has been laid out. */
function watchForAnswer() {
  window.shown = new Promise((resolve) => {
    new MutationObserver(() => {
      const answer = document.querySelector('.tile, .ais-Hits-item, .c-result__value');
      if (!answer?.getBoundingClientRect().height) return;
      resolve(performance.now() - performance.getEntriesByType('navigation')[0].responseEnd);
    }).observe(document, { childList: true, subtree: true });
  });
}

/** A reader with an empty cache. `visit` gives the milliseconds to an answer, and `bytes` all but the pages' own. */
async function newReader(browser, site) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const session = await page.context().newCDPSession(page);
  const pages = new Set();
  const reader = { bytes: 0, close: () => page.close(), visit };
  await page.addInitScript(watchForAnswer);
  await page.goto(`${site.url}/blank`);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', LINK);
  session.on(
    'Network.responseReceived',
    ({ requestId, type }) => type === 'Document' && pages.add(requestId),
  );
  session.on('Network.loadingFinished', ({ requestId, encodedDataLength }) => {
    if (!pages.has(requestId)) reader.bytes += encodedDataLength;
  });
  async function visit(contender, query) {
    await page.waitForTimeout(SETTLE_MS);
    await page.goto(site.pageOf(contender, query), { waitUntil: 'commit' });
    return query === QUERIES.none ? page.waitForLoadState('networkidle') : page.evaluate('shown');
  }
  return reader;
}

async function timeOnce(browser, site, contender) {
  const reader = await newReader(browser, site);
  const times = { first: await reader.visit(contender, QUERIES.tiles) };
  times.next = await reader.visit(contender, QUERIES.otherTiles);
  await reader.close();
  if (contender === 'InstantSearch' || contender === 'show') return times;
  const other = await newReader(browser, site);
  times.computed = await other.visit(contender, QUERIES.computed);
  await other.close();
  return times;
}

async function bytesWithNoAnswer(browser, site, contender) {
  const reader = await newReader(browser, site);
  await reader.visit(contender, QUERIES.none);
  await reader.close();
  return reader.bytes / 1000;
}

const TRIALS = {
  first: ['20 tiles, first visit', 2.1],
  next: ['20 tiles, next search', 1.35],
  computed: ['A computed answer, first visit', 1.4],
};

export async function measureRoundTrips(browser) {
  const site = await startSite();
  const runs = { floor: [], plain: [], loader: [], show: [], embed: [], InstantSearch: [] };
  try {
    // Taking turns spreads the machine's noise over all of them alike. The first turn fills the server's cache.
    for (let run = 0; run <= RUNS; run++) {
      for (const contender in runs) runs[contender].push(await timeOnce(browser, site, contender));
    }
    const time = (contender, trial) => median(runs[contender].slice(1).map((times) => times[trial]));
    const rows = Object.entries(TRIALS).flatMap(([trial, [what, limit]]) => [
      ...Object.keys(runs)
        .filter((contender) => time(contender, trial))
        .map((contender) => ({
          what: `${what}: ${contender}`,
          figure: `${time(contender, trial).toFixed(0)} ms`,
        })),
      atMost(`${what}: loader / floor`, time('loader', trial) / time('floor', trial), limit),
    ]);
    return [
      ...rows,
      atMost('20 tiles, first visit: show / floor', time('show', 'first') / time('floor', 'first'), 1.3),
      {
        what: 'No answer, first visit: embed',
        figure: `${(await bytesWithNoAnswer(browser, site, 'embed')).toFixed(1)} kB`,
      },
      atMost(
        'No answer, first visit: loader, kB with headers',
        await bytesWithNoAnswer(browser, site, 'loader'),
        4.5,
      ),
    ];
  } finally {
    await site.close();
  }
}
