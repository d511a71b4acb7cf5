import { createJiti } from 'jiti';
import { chromium } from 'playwright';

const { findBrowser, QUIET_BROWSER } = await createJiti(import.meta.url).import(
  '../../src/node/testing/find-browser.ts',
);

export const launchBrowser = async () =>
  chromium.launch({ executablePath: await findBrowser(), args: QUIET_BROWSER });
