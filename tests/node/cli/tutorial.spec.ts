import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { writeFolder } from '../../plugin-folder';
import { ROOT, run, spice, startSpice } from './support';
import { startLoopback } from '../../loopback';

/** A page's code blocks in order, each with the file that the text before it says to save it as. */
function blocksOf(page) {
  const text = readFileSync(`${ROOT}docs/${page}`, 'utf8');
  return [...text.matchAll(/(.*?)^```(\w+)\n(.*?)^```$/gms)].map(([, before, language, code]) => ({
    language,
    code,
    file: /[Ss]ave this[^`]*`(tide_times\/[\w./]+)`/.exec(before)?.[1],
  }));
}

const commandsIn = (code) =>
  [...code.matchAll(/^npx spice (.*)$/gm)].map(([, words]) => words.match(/(?<=")\w[^"]*(?=")|[^\s"]+/g));

test('the tutorial works as written, as do the pages that build on it', async ({ page }) => {
  test.setTimeout(180_000);
  const cwd = writeFolder({ 'package.json': '{ "type": "module" }' });
  // The install step is tested by `npm run test:package`.
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/spice-runtime'));

  // Stands in for the reader's API and their site.
  let html = '';
  const site = await startLoopback(({ url }, response) => {
    if (url === '/tides?port=dover&key=your-key')
      response.end(readFileSync(join(cwd, 'tide_times/sample.json')));
    else if (/^\/\w+\.(js|css)$/.test(url)) response.end(readFileSync(join(cwd, 'dist', url)));
    else response.end(`<!doctype html>${html}`);
  });
  const bar = page.locator('spice-bar');
  const afterSaving = {
    'tide_times/sample.json': () => expect(bar).toHaveCount(0),
    'tide_times/tide_times.ts': () => expect(bar.locator('.tile')).toHaveCount(4),
    'tide_times/content.handlebars': () => expect(bar).toContainText('6.4 m'),
    'tide_times/tide_times.css': () => expect(bar.locator('.depth').first()).toBeVisible(),
  };
  let server;
  let printed;

  async function follow({ language, code, file }) {
    if (file) {
      writeFileSync(join(cwd, file), code.replace('https://api.example.org', site.url));
      await afterSaving[file]?.();
      delete afterSaving[file];
    } else if (language === 'text') expect(printed).toBe(code);
    else if (language === 'html') {
      html = code.replace('http://127.0.0.1:5000', server.url);
      await page.goto(`${site.url}/?q=tides+dover`);
      await expect(bar).toContainText(/10:09.*6\.4 m/s);
    }
    for (const args of commandsIn(code)) {
      if (['dev', 'serve'].includes(args[0])) {
        await server?.stop();
        server = await startSpice(cwd, args);
      } else {
        const { status, stdout, stderr } = await spice(cwd, args);
        expect(status, stdout + stderr).toBe(0);
        printed = stdout;
      }
      if (args[0] !== 'dev') continue;
      await page.goto(`${server.url}/?q=tide+times+dover`);
      await expect(bar).toContainText('First result');
    }
  }

  async function tool(...args) {
    const { status, stdout, stderr } = await run(cwd, [
      process.execPath,
      `${ROOT}node_modules/${args[0]}`,
      ...args.slice(1),
    ]);
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  }

  try {
    for (const block of blocksOf('tutorial.md')) await follow(block);
    expect([Object.keys(afterSaving), html]).toEqual([[], expect.stringContaining('loader.js')]);

    for (const file of ['spice.js', 'spice.css']) cpSync(`${ROOT}dist/${file}`, join(cwd, 'dist', file));
    await follow(blocksOf('package.md').find(({ language }) => language === 'html'));

    await follow(blocksOf('testing.md').find(({ file }) => file));
    expect(await tool('@playwright/test/cli.js', 'test', '--workers=1')).toContain('2 passed');
    await tool('typescript/bin/tsc', '-p', 'tide_times');
  } finally {
    await server?.stop();
    site.stop();
  }
});
