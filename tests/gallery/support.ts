import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import { lookup } from 'mrmime';
import { pageFaults } from '../axe';
import { startLoopback } from '../loopback';

const FOLDER = '/some/where/';

export const test = base.extend({
  /** Which files the server sends `script-src 'self'` with. */
  strictFiles: [/^(?!preview\.html)/, { option: true }],

  /** A plain static server that has the built gallery below a path. */
  baseURL: async ({ strictFiles }, use) => {
    const server = await startLoopback(async ({ url }, response) => {
      const { pathname } = new URL(url, 'http://localhost');
      const file = decodeURI(pathname.slice(FOLDER.length)) || 'index.html';
      const bytes = pathname.startsWith(FOLDER) && (await readFile(`dist/gallery/${file}`).catch(() => {}));
      if (strictFiles.test(file)) response.setHeader('content-security-policy', "script-src 'self'");
      if (bytes) response.writeHead(200, { 'content-type': lookup(file) ?? 'text/plain' }).end(bytes);
      else response.writeHead(404).end();
    });
    await use(server.url + FOLDER);
    server.stop();
  },

  /** Console errors, which include policy violations and missing files, and requests that leave the gallery. */
  faults: [
    async ({ page, baseURL }, use) => {
      const faults = [];
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('pageerror', (error) => faults.push(String(error)));
      await page.route(
        (url) => !url.href.startsWith(baseURL),
        (route) => faults.push(route.request().url()) && route.abort(),
      );
      await use(faults);
    },
    { auto: true },
  ],
});

export const expectAccessible = async (page) => expect(await pageFaults(page)).toEqual([]);

export const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
