import { atMost, median } from '../report.mjs';
import { contenders } from './contenders.mjs';

const RUNS = Number(process.env.RUNS ?? 15);
/** A new page keeps the browser busy for a while, which on few cores would be counted as our time. */
const SETTLE_MS = 600;
const PEER = 'InstantSearch.js';

/** Runs in the page: evaluates the library, shows the items, and forces layout. */
async function timeInPage({ script, count, tile }) {
  const items = Array.from({ length: count }, (_, index) => ({
    objectID: String(index),
    title: `Tide table ${index} for the northern harbour`,
    subtitle: `${index % 97} readings`,
    description: `High water at ${index % 24}:15 & low water six hours later, with a range of ${index % 7} metres.`,
    url: `https://example.org/tides/${index}`,
  }));
  const element = Object.assign(document.createElement('script'), { textContent: script });
  const start = performance.now();
  document.head.append(element);
  await window.show(items);
  document.body.getBoundingClientRect();
  const elapsed = performance.now() - start;
  if (document.querySelectorAll(tile).length < Math.min(count, 50))
    throw new Error(`Too few ${tile} were drawn.`);
  return elapsed;
}

/** Has a contender show `count` items on a blank page, and returns the milliseconds that it took. */
export async function showItems(page, { script, css, show, tile }, count) {
  // The page has text of its own, as a results page does, so no contender pays for starting the font system.
  await page.setContent(`<!doctype html><style>${css}</style><div id="spice-answerbar"></div><p>Results</p>`);
  const source = String(show).replace(/^show\(/, 'function (');
  await page.evaluate(`window.show = ${source}; new Promise((done) => setTimeout(done, ${SETTLE_MS}))`);
  return page.evaluate(timeInPage, { script, count, tile });
}

async function timeOnFreshPage(browser, name, count) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const elapsed = await showItems(page, contenders[name], count);
  await page.close();
  return elapsed;
}

export async function measureSpeed(browser) {
  const trials = [20, 2000].flatMap((count) =>
    Object.keys(contenders).map((name) => ({ name, count, times: [] })),
  );
  trials.push({ name: 'Spice', count: 20_000, times: [] });
  // Taking turns spreads the machine's noise over all of them alike.
  for (let run = 0; run < RUNS; run++) {
    for (const { name, count, times } of trials) times.push(await timeOnFreshPage(browser, name, count));
  }
  const time = (name, count) =>
    median(trials.find((trial) => trial.name === name && trial.count === count).times);
  return [
    ...trials.map(({ name, count }) => ({
      what: `${name}, ${count} items`,
      figure: `${time(name, count).toFixed(1)} ms`,
    })),
    atMost(`Spice / ${PEER}, 20 items`, time('Spice', 20) / time(PEER, 20), 0.75),
    atMost(
      `Spice / ${PEER}, 2000 items (the peers draw them all)`,
      time('Spice', 2000) / time(PEER, 2000),
      0.2,
    ),
    atMost('Spice, 20000 items / 2000 items', time('Spice', 20_000) / time('Spice', 2000), 12),
  ];
}
