import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { findBrowser, QUIET_BROWSER } from '../../src/node/testing/find-browser';
import { ROOT, run, startSpice } from '../node/cli/support';
import { writeFolder } from '../plugin-folder';
import { listen } from '../node/server/support';

const scratch = writeFolder();
const project = join(scratch, 'project');
const installed = join(project, 'node_modules/spice-runtime');
let tarball;
let browser;

/** Runs a command that must succeed, and returns its output. */
async function succeed(command, cwd = project) {
  // Under `npm run` these would point npm back at this checkout.
  const env = { npm_config_local_prefix: undefined, npm_package_json: undefined, NO_COLOR: '1' };
  const { status, stdout, stderr } = await run(cwd, command, { env });
  expect(status, `${command.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const npx = (words, cwd?) => succeed(['npx', '--no', '--', ...words.split(' ')], cwd);
const install = (...names) =>
  succeed(['npm', 'install', '--engine-strict', '--no-audit', '--prefer-offline', ...names]);
const locked = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package-lock.json'), 'utf8')).packages;
const asHere = (name) => `${name}@${{ ...locked('tools'), ...locked('.') }[`node_modules/${name}`].version}`;

async function start(...args) {
  const server = await startSpice(project, args, join(installed, 'dist/cli.js'));
  onTestFinished(server.stop);
  return server.url;
}

async function expectAnswer(url, text) {
  const page = await browser.newPage();
  await page.goto(url);
  await expect
    .poll(() => page.locator('spice-bar').allInnerTexts().then(String), { timeout: 20_000 })
    .toContain(text);
  await page.close();
}

beforeAll(async () => {
  const packed = await succeed(
    ['npm', 'pack', '--ignore-scripts', '--json', '--pack-destination', scratch],
    ROOT,
  );
  tarball = join(scratch, JSON.parse(packed)[0].filename);
  mkdirSync(project);
  await succeed(['npm', 'init', '--yes']);
  await install(tarball);
  await succeed(['npx', '--no', '--', 'spice', 'new', 'Tide Times']);
  browser = await chromium.launch({ executablePath: await findBrowser(), args: QUIET_BROWSER });
});

afterAll(async () => {
  await browser?.close();
});

test('publint has nothing to say', async () => {
  expect(await succeed(['npx', '--no', '--', 'publint', '--strict', tarball], `${ROOT}tools`)).toContain(
    'All good',
  );
});

describe('after one install', () => {
  test('spice serve --library is the whole set-up', async () => {
    const server = await startSpice(writeFolder(), ['serve', '--library'], join(installed, 'dist/cli.js'));
    onTestFinished(server.stop);
    const host = await listen((_, response) =>
      response.end(
        `<!doctype html><spice-answers></spice-answers><script src="${server.url}/dist/loader.js" async></script>`,
      ),
    );
    await expectAnswer(`${host.url}/?q=7+times+8`, '56');
    await expectAnswer(`${host.url}/?q=define+harbour`, 'port');
    const listed = JSON.parse(await npx('spice library --json'));
    for (const { name, queries } of listed) {
      const { answers } = await (
        await fetch(`${server.url}/answers?${new URLSearchParams({ q: queries[0] })}`)
      ).json();
      expect(answers.map((answer) => answer.name)).toContain(name);
    }
  });

  test('a new plugin passes spice test', async () => {
    expect(await npx('spice test')).toContain('4 cases passed.');
  });

  test('spice dev shows it from its sample', async () => {
    await expectAnswer(`${await start('dev', '--offline')}/?q=tide+times+example`, 'First result');
  });

  test('spice build writes it', async () => {
    await npx('spice build');
    expect(readFileSync(join(project, 'dist/tide_times.js'), 'utf8')).toContain('ddg_spice_tide_times');
    expect(existsSync(join(project, 'dist/tide_times.css'))).toBe(true);
  });

  test('spice serve answers on a page of another origin', async () => {
    await npx('spice new Loud --goodie');
    const url = await start('serve');
    const host = await listen((_, response) =>
      response.end(`<!doctype html><div id="spice-answerbar"></div><script src="${url}/embed.js"></script>`),
    );
    await expectAnswer(`${host.url}/?q=loud+ahoy`, 'AHOY');
  });
});

describe("with the user's own tools", () => {
  const consumer = join(project, 'consumer');

  beforeAll(async () => {
    await install(
      ...['@playwright/test', '@types/node', '@types/react', 'rollup', 'typescript', 'vite', 'vue'].map(
        asHere,
      ),
    );
    cpSync(`${ROOT}tests/package/consumer`, consumer, { recursive: true });
  });

  test('the test kit needs no configuration', async () => {
    writeFileSync(
      join(project, 'tide_times/tide_times.spec.ts'),
      `import { expect, test } from 'spice-runtime/testing';
      test('shows', async ({ showPlugin }) => expect(await showPlugin('tide_times')).toContainText('First result'));`,
    );
    expect(await npx('playwright test --workers=1')).toContain('1 passed');
  });

  test('a new plugin and a TypeScript consumer type-check', async () => {
    expect(await npx('tsc -p tide_times')).toBe('');
    expect(await npx('tsc -p consumer')).toBe('');
  });

  test('its bundle shows an answer', async () => {
    cpSync(join(installed, 'dist/lib'), join(consumer, 'public/lib'), { recursive: true });
    await npx('vite build consumer');
    const site = await listen(({ url }, response) => {
      const file = join(consumer, 'dist', url === '/' ? 'index.html' : url);
      if (file.endsWith('.js')) response.setHeader('content-type', 'text/javascript');
      response.end(existsSync(file) ? readFileSync(file) : '');
    });
    await expectAnswer(site.url, 'High water is on Sunday.');
  });
});

test('without the optional binaries, the library works and a script that imports says what to install', async () => {
  const lean = writeFolder({
    'package.json': '{}',
    'tides/tides.js': "import './ports.js';",
    'tides/ports.js': '',
  });
  await succeed(
    ['npm', 'install', '--omit=optional', '--ignore-scripts', '--no-audit', '--prefer-offline', tarball],
    lean,
  );
  const spice = (...args) => run(lean, [process.execPath, 'node_modules/spice-runtime/dist/cli.js', ...args]);
  expect((await spice('query', '--library', '7 times 8')).stdout).toContain('"56"');
  expect((await spice('build')).stderr).toContain('Run npm install without --omit=optional.');
});
