// Records which functions run up to the first row of tiles, for the build's compile hints.
import { writeFileSync } from 'node:fs';
import { rollup } from 'rollup';
import { main } from '../rollup/browser.mjs';
import { PROFILE } from '../rollup/compile-hints.mjs';
import { bundleWrapper, functionsIn } from '../rollup/functions.mjs';
import { contenders } from './browser/contenders.mjs';
import { launchBrowser } from './browser/launch.mjs';
import { showItems } from './browser/speed.mjs';

const bundle = await rollup({ ...main[0], onwarn() {} });
const [{ code }] = (await bundle.generate({ ...main[0].output, plugins: [] })).output;

const browser = await launchBrowser();
const page = await browser.newPage();

await page.coverage.startJSCoverage({ reportAnonymousScripts: true });
await showItems(page, { ...contenders.Spice, script: code }, 20);
const { functions } = (await page.coverage.stopJSCoverage()).find(({ source }) => source === code);
await browser.close();

const ran = functions.map(({ ranges }) => ranges[0]).filter(({ count }) => count);
const hasRun = ({ node, parent, isMethod }) =>
  ran.some(
    ({ startOffset, endOffset }) =>
      endOffset === node.end && startOffset === (isMethod ? parent : node).start,
  );
const pathsThatRan = (found) =>
  found.filter(hasRun).flatMap(({ path, inner }) => [path, ...pathsThatRan(inner())]);

const paths = [...new Set(pathsThatRan(functionsIn(bundleWrapper(code))))].sort();
writeFileSync(PROFILE, `${JSON.stringify(paths, null, 2)}\n`);
console.log(`Wrote ${paths.length} names to ${PROFILE}.`);
