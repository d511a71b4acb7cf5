import { defineConfig } from '@playwright/test';
import { findBrowser, QUIET_BROWSER } from './src/node/testing/find-browser';
import { firefoxPath } from './tests/browser/firefox';

const chromium = {
  name: 'chromium',
  grepInvert: /@firefox/,
  use: { launchOptions: { executablePath: await findBrowser(), args: QUIET_BROWSER } },
};

/** Headless, Firefox says that there is no pointer. */
const WITH_MOUSE = { 'ui.primaryPointerCapabilities': 6, 'ui.allPointerCapabilities': 6 };

/** The examples, and the interaction tests of tabs, tiles and the pane, in the Firefox that readers have. */
const firefox = {
  name: 'firefox',
  grep: /tiles\.spec|@interaction|@firefox/,
  grepInvert: /broken picture/,
  use: {
    browserName: 'firefox',
    channel: 'moz-firefox',
    launchOptions: { executablePath: firefoxPath, firefoxUserPrefs: WITH_MOUSE },
  },
} as const;

if (!firefoxPath && !process.env.TEST_WORKER_INDEX) {
  console.warn(
    'Skipping the examples and the interaction tests in Firefox: install firefox-esr, or set FIREFOX_PATH.',
  );
}

export default defineConfig({
  testDir: 'tests',
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: {
    locale: 'en-US',
    timezoneId: 'UTC',
    viewport: { width: 1280, height: 800 },
  },
  projects: firefoxPath ? [chromium, firefox] : [chromium],
});
