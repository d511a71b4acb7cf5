import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../node/cli/support';

const COMMANDS = ['', 'new', 'dev', 'query', 'test', 'env', 'env set', 'build', 'index', 'serve', 'library'];
const MODULES = ['.', './element', './server', './rollup'];
const SCRIPTS = ['spice.js', 'spice.slim.js', 'embed.js', 'loader.js'];

/** The subpaths of the package in `root`, and the values and types that each exports. */
export async function exportedNames(root) {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const names = Object.keys(exports);
  for (const path of MODULES) {
    const values = await import(pathToFileURL(join(root, exports[path].default)).href);
    names.push(...Object.keys(values).map((name) => `${path} ${name}`));
  }
  for (const path of [...MODULES, './testing']) {
    const lists = readFileSync(join(root, exports[path].types), 'utf8').matchAll(
      /^export (?:type )?\{(.*?)\}/gm,
    );
    const types = [...lists].flatMap(([, list]) =>
      list.split(',').map((name) => name.trim().split(' ').at(-1)),
    );
    names.push(...types.map((name) => `${path} type ${name}`));
  }
  const ambient = readFileSync(join(root, exports['./globals'].types), 'utf8');
  return [
    ...names,
    ...[...ambient.matchAll(/^declare const (\w+)/gm)].map(([, name]) => `./globals ${name}`),
  ];
}

/** The library's answers, which `--only` and `--without` name. */
export async function libraryNames(root) {
  const { stdout } = await run(root, [process.execPath, 'dist/cli.js', 'library', '--json']);
  return JSON.parse(stdout).map(({ name }) => name);
}

/** Each command's flags and subcommands, as its help lists them. */
export async function commandNames(root) {
  const listed = COMMANDS.map(async (command) => {
    const words = command.split(' ').filter(Boolean);
    const { stdout } = await run(root, [process.execPath, 'dist/cli.js', ...words, '--help']);
    const terms = stdout.split('\nExample')[0].match(/^ {2}(-\w, )?[\w|-]+/gm) ?? [];
    return terms
      .flatMap((term) => term.trim().split(/, |\|/))
      .map((term) => ['spice', ...words, term].join(' '));
  });
  return (await Promise.all(listed)).flat();
}

function namesInPage(before) {
  const members = (path) => {
    const holder = path.split('.').reduce((object, key) => object?.[key], window);
    const names = [];
    for (const key in holder ?? {}) names.push(`${path}.${key}`);
    return names;
  };
  const holders = 'Spice DDG DDG.templates DDG.device DDG.settings DDG.Views Handlebars.helpers'.split(' ');
  const globals = Object.getOwnPropertyNames(window).filter((name) => !before.includes(name));
  return [...globals.filter((name) => !name.startsWith('__p')), ...holders.flatMap(members)];
}

/** The globals that each script defines, and their members. */
export async function globalNames(root, page) {
  const names = [];
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(
      pathname === '/' ? { contentType: 'text/html', body: '' } : { path: join(root, pathname) },
    );
  });
  await page.goto('http://localhost/');
  for (const script of SCRIPTS) {
    await page.reload();
    const before = await page.evaluate(() => Object.getOwnPropertyNames(window));
    await page.addScriptTag({ url: `/dist/${script}` });
    names.push(...(await page.evaluate(namesInPage, before)).map((name) => `${script} ${name}`));
  }
  return names;
}
