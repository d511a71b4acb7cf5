import { defineConfig } from '@playwright/test';
import { findBrowser, QUIET_BROWSER } from './src/node/testing/find-browser';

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
    launchOptions: { executablePath: await findBrowser(), args: QUIET_BROWSER },
  },
});
