// Measures the built runtime (run `npm run build` first). Exits with 1 if a target is missed.
import { cpus } from 'node:os';
import { launchBrowser } from './browser/launch.mjs';
import { measureMemory } from './browser/memory.mjs';
import { measureRoundTrips } from './browser/round-trips.mjs';
import { measureSizes } from './browser/sizes.mjs';
import { measureSpeed } from './browser/speed.mjs';
import { runParts } from './report.mjs';

const browser = await launchBrowser();

console.log(`Browser: Chromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}`);
try {
  await runParts({
    sizes: measureSizes,
    trips: () => measureRoundTrips(browser),
    speed: () => measureSpeed(browser),
    memory: () => measureMemory(browser),
  });
} finally {
  await browser.close();
}
