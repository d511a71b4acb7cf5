import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { readConfigFile } from '../../../src/node/cli/config/file';
import { findPlugins } from '../../../src/node/compile/find-plugins';
import { DEFAULT_LIMITS } from '../../../src/node/server/limits';
import { writeFolder } from '../../plugin-folder';
import { backend, get } from '../server/support';
import { ROOT, spice, startSpice } from './support';

const echo = backend({ triggers: { start: 'echo' } }, 'handle: ({ settings }) => JSON.stringify(settings)');
const readText = (text) => readConfigFile(join(writeFolder({ 'c.yaml': text }), 'c.yaml'));

async function answersTo(cwd, args, env = {}) {
  const { stdout, stderr } = await spice(cwd, ['query', '--json', 'echo it', ...args], { env });
  expect(stderr).toBe('');
  return JSON.parse(stdout).plugins;
}

async function serve(cwd, args, env = {}) {
  const server = await startSpice(cwd, args, undefined, env);
  onTestFinished(server.stop);
  return server.url;
}

test('a flag wins over a variable, and that over the file, one setting at a time', async () => {
  const cwd = writeFolder({
    'plugins/echo/backend.js': echo,
    'spice.config.yaml': 'dir: plugins\nsettings:\n  echo: { a: file, b: file, c: file, d: [1, true] }',
  });
  const [{ answer }] = await answersTo(cwd, ['--set', 'echo.a=flag'], {
    SPICE_SET: 'echo.a=variable echo.b=two words,echo.e=[1, 2]',
  });
  expect(JSON.parse(answer)).toEqual({ a: 'flag', b: 'two words', c: 'file', d: [1, true], e: [1, 2] });
});

test('a list is replaced whole, and an empty variable is not set', async () => {
  const cwd = writeFolder({
    ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}/backend.js`, echo])),
    'spice.config.yaml': 'only: [a]',
  });
  const names = async (args, env) => (await answersTo(cwd, args, env)).map(({ name }) => name);
  expect(await names([], { SPICE_ONLY: '' })).toEqual(['a']);
  expect(await names([], { SPICE_ONLY: 'b,c' })).toEqual(['b', 'c']);
  expect(await names(['--only', 'c'], { SPICE_ONLY: 'b' })).toEqual(['c']);
});

test('a server runs on variables alone, and `false` turns off what the file turns on', async () => {
  const cwd = writeFolder({ 'p/echo/backend.js': echo, 'spice.config.yaml': 'metrics: true\nrateLimit: 1' });
  const url = await serve(cwd, ['serve'], {
    SPICE_DIR: 'p',
    SPICE_LIBRARY: 'uuid',
    SPICE_PREFIX: '/s',
    SPICE_METRICS: 'false',
  });
  const at = async (path) => get(new URL(url).origin, `/s${path}`);
  expect((await at('/healthz')).json().plugins).toBe(2);
  expect((await at('/metrics')).status).toBe(404);
  expect([(await at('/answers?q=a')).status, (await at('/answers?q=a')).status]).toEqual([200, 429]);
});

test("spice dev does not take the file's host", async () => {
  const cwd = writeFolder({ 'echo/backend.js': echo, 'spice.config.yaml': 'host: 127.0.0.2' });
  expect(await serve(cwd, ['dev', '--offline'])).toContain('//127.0.0.1:');
});

test("paths count from the file's folder, in every command", async () => {
  const cwd = writeFolder({ 'etc/my.yaml': 'dir: ../plugins', 'plugins/echo/backend.js': echo });
  const env = { SPICE_CONFIG: 'etc/my.yaml' };
  expect(await answersTo(cwd, ['--config', 'etc/my.yaml'])).toHaveLength(1);
  await spice(cwd, ['new', 'Tides'], { env: { ...env, SPICE_JS: '1' } });
  await spice(cwd, ['env', 'set', 'KEY', 'value'], { env });
  await spice(cwd, ['build'], { env: { ...env, SPICE_OUT: 'public' } });
  for (const file of ['plugins/tides/backend.js', 'plugins/.env', 'public/tides.js'])
    expect(existsSync(join(cwd, file)), file).toBe(true);
});

test('a flag sets aside a variable that cannot go with it', async () => {
  const cwd = writeFolder();
  await spice(cwd, ['new', 'Terms', '--data', 'table'], { env: { SPICE_GOODIE: 'true' } });
  expect(existsSync(join(cwd, 'terms/source.json'))).toBe(true);
});

test.each([
  [{ SPICE_PORT: 'http' }, 2, 'SPICE_PORT is invalid. Give a whole number'],
  [{ SPICE_METRICS: 'maybe' }, 2, 'SPICE_METRICS is invalid. Give true or false.'],
  [{ SPICE_CONFIG: 'gone.yaml' }, 1, 'gone.yaml: there is no such file'],
  [{ SPICE_PORT: 'tcp://127.0.0.1:5000' }, 1, 'No plugin to serve'],
  [{ SPICE_REDIS_URL: 'nonsense' }, 1, 'redis://'],
  [{ SPICE_REDIS: 'nonsense' }, 1, 'redis://'],
])('with %j, serve exits with %i', async (env, status, message) => {
  expect(await spice(writeFolder(), ['serve'], { env })).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});

const WRONG = [
  ['libary: true', 'has no key "libary". Did you mean "library"?'],
  ['trust-proxy: loopback', 'Did you mean "trustProxy"?'],
  ['cache_size: 64', 'Did you mean "cacheBytes", in bytes?'],
  ['set: {}', 'Did you mean "settings"?'],
  ['env: { KEY: a }', 'Put keys in the environment'],
  ['port: 80000', '"port" is wrong. Give a whole number from 0 to 65535.'],
  ['safeSearch: strikt', 'Did you mean "strict"?'],
  ['metrics: maybe', 'Give true or false.'],
  ['host: [a, b]', '"host" takes one value.'],
  ['only: { a: b }', '"only" must be a list.'],
  ['settings: { wikipedia: true }', '"wikipedia" in "settings" must be a map.'],
];

const WRONG_BEYOND_THE_SCHEMA = [
  ['first: false', 'broken YAML'],
  [
    'contact: ${CONTACT}',
    '${CONTACT} is not filled in here. Leave "contact" out, and set the variable SPICE_CONTACT.',
  ],
  ['databaseReplicas: ["postgres://a:${WORD:-b}@c/d"]', 'set the variable SPICE_DATABASE_REPLICAS.'],
];

test.each([...WRONG, ...WRONG_BEYOND_THE_SCHEMA])('`%s` is refused with its line', (line, message) => {
  expect(() => readText(`# Ours\nfirst: true\n${line}\n`)).toThrow(/c\.yaml:3: /);
  expect(() => readText(`# Ours\nfirst: true\n${line}\n`)).toThrow(message);
});

test.each(['settings:\n  ecko:\n    a: 1', 'without:\n  - ecko'])(
  "a plugin's wrong name has its line: %j",
  async (text) => {
    const cwd = writeFolder({ 'echo/backend.js': echo, 'spice.config.yaml': text });
    expect((await spice(cwd, ['query', 'a'])).stderr).toMatch(
      /config\.yaml:2: .*"ecko".*Did you mean "echo"\?/,
    );
  },
);

test("the file takes createServer's options in its units, and the schema agrees with the reader", () => {
  const schema = JSON.parse(readFileSync(`${ROOT}dist/spice.config.schema.json`, 'utf8'));
  const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);
  const options = {
    ...DEFAULT_LIMITS,
    library: 'offline',
    trustProxy: true,
    safeSearch: 'off',
    languages: ['de', 'no'],
    settings: { wikipedia: { names: true } },
  };
  expect(readText(JSON.stringify(options))).toEqual(options);
  expect(readText('# Nothing yet\n')).toEqual({});
  expect(isValid(options)).toBe(true);
  expect(WRONG.filter(([line]) => isValid(parse(line)))).toEqual([]);
});

test("the file is no asset, even in a plugin's own folder", () => {
  const dir = writeFolder({ 'echo/backend.js': echo, 'echo/spice.config.yaml': '', 'echo/a.svg': '' });
  expect(findPlugins(join(dir, 'echo'))[0].assets).toEqual(['a.svg']);
});
