// Measures the built runtime (run `npm run build` first). Exits with 1 if a target is missed.
import { cpus } from 'node:os';
import { launchBrowser } from './browser/launch.mjs';
import { measureMemory } from './browser/memory.mjs';
import { measureSizes } from './browser/sizes.mjs';
import { runParts } from './report.mjs';

const browser = await launchBrowser();

console.log(`Browser: Chromium ${browser.version()}, ${cpus().length} x ${cpus()[0].model}`);
try {
  await runParts({
    sizes: measureSizes,
    // Only these two need the peers to be installed.
    trips: async () => (await import('./browser/round-trips.mjs')).measureRoundTrips(browser),
    speed: async () => (await import('./browser/speed.mjs')).measureSpeed(browser),
    memory: () => measureMemory(browser),
  });
} finally {
  await browser.close();
}
