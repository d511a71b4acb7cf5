// Makes the pictures of docs/templates.md: `npm run docs:pictures`, after a build.
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { findBrowser, QUIET_BROWSER } from '../../src/node/testing/find-browser';
import { gallery } from './examples';
import { startHost } from './host';

const EXAMPLE_OF_GROUP = {
  text: 'hacker-news',
  base: 'xkcd',
  info: 'species',
  result: 'word-score',
  list: 'poem',
  icon: 'github-status',
  media: 'space-news',
  products: 'shop',
  products_simple: 'recipes',
  movies: 'tv-shows',
  images: 'photos',
  videos: 'videos',
  places: 'sights',
};

const host = await startHost();
const browser = await chromium.launch({ executablePath: await findBrowser(), args: QUIET_BROWSER });
try {
  const page = await browser.newPage({
    viewport: { width: 800, height: 700 },
    locale: 'en-US',
    timezoneId: 'UTC',
  });
  // The Hacker News example says how old each story is.
  await page.clock.setFixedTime('2026-12-01T12:00:00Z');
  for (const [group, slug] of Object.entries(EXAMPLE_OF_GROUP)) {
    await page.goto(host.urlOf(gallery.find((entry) => entry.slug === slug).query), {
      waitUntil: 'networkidle',
    });
    const path = fileURLToPath(new URL(`../../docs/images/${group}.png`, import.meta.url));
    await page.locator('.zci.is-active').waitFor();
    await page.locator('#spice-answerbar').screenshot({ path });
    console.log(`docs/images/${group}.png`);
  }
} finally {
  await browser.close();
  await host.close();
}
