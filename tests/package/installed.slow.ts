import {
  cpSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findBrowser, findOnPath, QUIET_BROWSER } from '../../src/node/testing/find-browser';
import { ROOT, run } from '../node/cli/support';
import { listen } from '../node/server/support';
import { writeFolder } from '../plugin-folder';
import { npmInstall, npx, OUTSIDE, succeed } from './commands';
import { newProject, NODES, operator, startServing, tarball } from './support';

const CLI = 'node_modules/spice-runtime/dist/cli.js';
let browser;

const locked = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package-lock.json'), 'utf8')).packages;
const asHere = (name) => `${name}@${{ ...locked('tools'), ...locked('.') }[`node_modules/${name}`].version}`;

async function expectAnswer(url, text) {
  const page = await browser.newPage();
  await page.goto(url);
  await expect
    .poll(() => page.locator('spice-bar').allInnerTexts().then(String), { timeout: 20_000 })
    .toContain(text);
  await page.close();
}

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: await findBrowser(), args: QUIET_BROWSER });
});

afterAll(async () => {
  await browser?.close();
});

test('publint has nothing to say', async () => {
  expect(await succeed(`${ROOT}tools`, ['npx', '--no', '--', 'publint', '--strict', tarball])).toContain(
    'All good',
  );
});

test("an operator's install takes at most 130 MB of disk, and has no tools for tests or types", () => {
  const modules = join(operator, 'node_modules');
  const sizes = readdirSync(modules, { recursive: true }).map((path) => lstatSync(join(modules, path)).size);
  // As a disk with the usual blocks counts them.
  expect(sizes.reduce((sum, size) => sum + Math.ceil(size / 4096) * 4096, 0)).toBeLessThan(130e6);
  expect(readdirSync(modules).filter((name) => /playwright|sparticuz|typescript/.test(name))).toEqual([]);
});

test("Node's code imports only packages that an install has", () => {
  const installed = join(operator, 'node_modules/spice-runtime');
  const { dependencies, peerDependencies } = JSON.parse(
    readFileSync(join(installed, 'package.json'), 'utf8'),
  );
  const imported = readdirSync(join(installed, 'dist'), { recursive: true })
    .filter((file) => /^(cli|server|kit|testing|rollup|node-.*|.*-worker|library.*)\.js$/.test(file))
    .map((file) => readFileSync(join(installed, 'dist', file), 'utf8'))
    .flatMap((code) => ts.preProcessFile(code).importedFiles)
    .flatMap(({ fileName }) => /^(?:@[^/]+\/)?\w[^/]*/.exec(fileName) ?? []);
  expect(imported).toEqual(expect.arrayContaining(['fastify', 'esbuild']));
  const known = ['spice-runtime', ...Object.keys({ ...dependencies, ...peerDependencies })];
  expect(imported.filter((name) => !isBuiltin(name) && !known.includes(name))).toEqual([]);
});

describe('the tools of spice test', () => {
  let project;
  const spiceTest = (env) => run(project, [process.execPath, CLI, 'test'], { env: { ...OUTSIDE, ...env } });
  const offline = () => ({ npm_config_offline: 'true', npm_config_cache: writeFolder() });

  beforeAll(async () => {
    project = newProject();
    await npx(project, 'spice new tide_times');
  });

  test('where they cannot be installed, it says what to do', async () => {
    const cache = writeFolder();
    const { status, stderr } = await spiceTest({ ...offline(), XDG_CACHE_HOME: cache });
    expect(stderr).toContain(`npm install --save-dev ${asHere('playwright-core')}`);
    expect(status).toBe(1);
    expect(readdirSync(join(cache, 'spice-runtime'))).toEqual([]);
  });

  test.skipIf(process.platform !== 'linux' || process.arch !== 'x64')(
    'on a machine with no browser they are installed, once',
    async () => {
      const [PATH, TMPDIR, XDG_CACHE_HOME] = [writeFolder(), writeFolder(), writeFolder()];
      for (const command of ['node', 'npm', 'sh']) symlinkSync(findOnPath([command]), join(PATH, command));
      const bare = {
        PATH,
        TMPDIR,
        XDG_CACHE_HOME,
        CHROMIUM_PATH: undefined,
        PLAYWRIGHT_BROWSERS_PATH: undefined,
      };
      const first = await spiceTest(bare);
      expect(first.stderr).toContain(`Installing ${asHere('@sparticuz/chromium')} with npm`);
      expect(first.stdout, first.stderr).toContain('4 cases passed.');

      const second = await spiceTest({ ...bare, ...offline() });
      expect(second).toMatchObject({ status: 0, stderr: '' });
      expect(existsSync(join(project, 'node_modules/playwright-core'))).toBe(false);
    },
  );
});

describe.each(NODES)('after one install, on $name', ({ env }) => {
  let project;
  const start = async (cwd, ...args) =>
    (await startServing(cwd, ['node', join(project, CLI), ...args, '--port', '0'], env)).url;

  beforeAll(async () => {
    project = newProject();
    await succeed(project, ['npx', '--no', '--', 'spice', 'new', 'Tide Times'], env);
  });

  test('spice serve --library is the whole set-up', async () => {
    const url = await start(writeFolder(), 'serve', '--library', '--metrics');
    const host = await listen((_, response) =>
      response.end(
        `<!doctype html><spice-answers></spice-answers><script src="${url}/dist/loader.js" async></script>`,
      ),
    );
    await expectAnswer(`${host.url}/?q=7+times+8`, '56');
    await expectAnswer(`${host.url}/?q=define+harbour`, 'port');
    const listed = JSON.parse(await npx(project, 'spice library --json', env));
    for (const { name, queries } of listed) {
      const { answers } = await (
        await fetch(`${url}/answers?${new URLSearchParams({ q: queries[0] })}`)
      ).json();
      expect(answers.map((answer) => answer.name)).toContain(name);
    }
    expect(await (await fetch(`${url}/metrics`)).text()).toMatch(/^spice_queries_total [1-9]/m);
  });

  test('a new plugin passes spice test', async () => {
    expect(await npx(project, 'spice test', env)).toContain('4 cases passed.');
  });

  test('spice dev shows it from its sample', async () => {
    await expectAnswer(`${await start(project, 'dev', '--offline')}/?q=tide+times+example`, 'First result');
  });

  test('spice build writes it', async () => {
    await npx(project, 'spice build', env);
    expect(readFileSync(join(project, 'dist/tide_times.js'), 'utf8')).toContain('ddg_spice_tide_times');
    expect(existsSync(join(project, 'dist/tide_times.css'))).toBe(true);
  });

  test('spice serve answers on a page of another origin', async () => {
    await npx(project, 'spice new Loud --goodie', env);
    const url = await start(project, 'serve');
    const host = await listen((_, response) =>
      response.end(`<!doctype html><div id="spice-answerbar"></div><script src="${url}/embed.js"></script>`),
    );
    await expectAnswer(`${host.url}/?q=loud+ahoy`, 'AHOY');
  });
});

describe("with the user's own tools", () => {
  let project, consumer;

  beforeAll(async () => {
    project = newProject();
    consumer = join(project, 'consumer');
    await npx(project, 'spice new tide_times');
    const tools = ['@playwright/test', '@types/node', '@types/react', 'rollup', 'typescript', 'vite', 'vue'];
    await npmInstall(project, tools.map(asHere));
    cpSync(`${ROOT}tests/package/consumer`, consumer, { recursive: true });
  });

  test.each(NODES)('the test kit needs no configuration, on $name', async ({ env }) => {
    writeFileSync(
      join(project, 'tide_times/tide_times.spec.ts'),
      `import { expect, test } from 'spice-runtime/testing';
      test('shows', async ({ showPlugin }) => expect(await showPlugin('tide_times')).toContainText('First result'));`,
    );
    expect(await npx(project, 'playwright test --workers=1', env)).toContain('1 passed');
  });

  test('a new plugin and a TypeScript consumer type-check', async () => {
    expect(await npx(project, 'tsc -p tide_times')).toBe('');
    expect(await npx(project, 'tsc -p consumer')).toBe('');
  });

  test('its bundle shows an answer', async () => {
    cpSync(join(project, 'node_modules/spice-runtime/dist/lib'), join(consumer, 'public/lib'), {
      recursive: true,
    });
    await npx(project, 'vite build consumer');
    const site = await listen(({ url }, response) => {
      const file = join(consumer, 'dist', url === '/' ? 'index.html' : url);
      if (file.endsWith('.js')) response.setHeader('content-type', 'text/javascript');
      response.end(existsSync(file) ? readFileSync(file) : '');
    });
    await expectAnswer(site.url, 'High water is on Sunday.');
  });
});

test('without the optional binaries, the library and TypeScript work, and a script that imports says what to install', async () => {
  const lean = writeFolder({
    'package.json': '{}',
    'moon/moon.ts': 'const days: number = 29.5;',
    'tides/tides.js': "import './ports.js';",
    'tides/ports.js': '',
  });
  await npmInstall(lean, ['--omit=optional', '--ignore-scripts', tarball]);
  const spice = (...args) => run(lean, [process.execPath, CLI, ...args]);
  expect((await spice('query', '--library', '7 times 8')).stdout).toContain('"56"');
  expect((await spice('build')).stderr).toContain('Run npm install without --omit=optional.');
  expect(readFileSync(join(lean, 'dist/moon.js'), 'utf8')).toContain('days = 29.5');
});
