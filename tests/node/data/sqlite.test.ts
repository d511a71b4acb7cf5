import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { KeyFilter } from '../../../src/node/data/indexing/filter';
import { startProgress } from '../../../src/node/data/indexing/progress';
import { openSqlite } from '../../../src/node/data/store/sqlite';
import { writeFiles, writeFolder } from '../../plugin-folder';
import { ROOT, run, spawnSpice, spice } from '../cli/support';
import { article, serve, serveFolder } from './support';

const many = (count) => Array.from({ length: count }, (_, at) => article(`title ${at}`)).join('');
const indexFiles = (dir) => readdirSync(join(dir, '.spice-index')).filter((name) => name !== '.gitignore');

test('spice index builds ahead of time, lists bad rows, and then has nothing to do', async () => {
  const cwd = writeFolder({
    'sea/output.txt': `${article('tide')}wave\n`,
    'bad/source.json': '{"trigers":[]}',
  });
  const first = await spice(cwd, ['index']);
  expect([first.status, first.stdout]).toEqual([1, expect.stringContaining('sea: 1 entry, indexed in')]);
  expect(first.stderr).toContain('sea/output.txt:2: this has no tabs.');
  expect(first.stderr).toContain('source.json:1: there is no setting "trigers". Did you mean "triggers"?');
  expect(await spice(cwd, ['index', '--only', 'sea'])).toMatchObject({
    status: 0,
    stdout: 'sea: 1 entry, up to date\n',
  });
  expect((await spice(cwd, ['index', 'sea', '--force'])).stdout).toContain('indexed in');
  expect(indexFiles(join(cwd, 'sea'))).toHaveLength(1);
});

test('an index that was built elsewhere serves a copy of the data', async () => {
  const [files, indexDir] = [{ 'sea/output.txt': article('tide') }, writeFolder()];
  await spice(writeFolder(files), ['index', '--index-dir', indexDir]);
  const { dir, titleOf, log } = await serve(files, { indexDir });
  expect([await titleOf('sea tide'), log(), readdirSync(join(dir, 'sea'))]).toEqual([
    'tide',
    '',
    ['output.txt'],
  ]);
});

test("a folder that cannot be written has its index in the user's cache", async () => {
  const cache = writeFolder();
  vi.stubEnv('XDG_CACHE_HOME', cache);
  onTestFinished(() => void vi.unstubAllEnvs());
  // A file in the way stops even root.
  const { titleOf } = await serve({ 'output.txt': article('tide'), '.spice-index': '' });
  expect([await titleOf('tide'), existsSync(join(cache, 'spice'))]).toEqual(['tide', true]);
});

test('a damaged index, or one of another version, is built again', async () => {
  const dir = writeFolder({ 'output.txt': article('tide'), '.spice-index/v0-1-a.sqlite': 'old' });
  writeFileSync(join(dir, '.spice-index/v1-99999999999999-a.sqlite'), 'not a database');
  const { titleOf, problems } = await serveFolder(dir);
  expect([await titleOf('tide'), problems()]).toEqual(['tide', []]);
});

/** Windows cannot rename or remove these. */
const openFilesIn = (dir) =>
  readdirSync('/proc/self/fd')
    .map((descriptor) => `/proc/self/fd/${descriptor}`)
    .filter((link) => existsSync(link) && readlinkSync(link).startsWith(realpathSync(dir)));

test.skipIf(!existsSync('/proc/self/fd'))(
  'no file stays open after a build, a failed one, or a close',
  async () => {
    const dir = writeFolder();
    const [store, source] = [openSqlite(dir), { folder: { name: 'sea' }, isFullText: false }];
    onTestFinished(() => store.close());
    const write = async (writer) => {
      writer.add([{ key: 'tide', rank: 0, body: '{}' }]);
      writer.finish();
      expect(openFilesIn(dir)).toHaveLength(1);
      return { summary: {}, filter: KeyFilter.forData(10).compact() };
    };
    await store.replace(source, write);
    expect(openFilesIn(dir)).toEqual([]);
    const fail = (writer) => write(writer).then(() => Promise.reject(new Error('Bad data.')));
    await expect(store.replace(source, fail)).rejects.toThrow('Bad data.');
    expect(openFilesIn(dir)).toEqual([]);
    const index = await store.open(source);
    expect(index.find('tide', 1)).toHaveLength(1);
    index.close();
    expect(openFilesIn(dir)).toEqual([]);
  },
);

test('a build that is killed leaves the last good index', async () => {
  const cwd = writeFolder({ 'output.txt': article('tide'), 'source.json': '{"format":"fathead"}' });
  await spice(cwd, ['index']);
  writeFiles(cwd, { 'output.txt': many(400_000) });
  const { child, code } = spawnSpice(cwd, ['index']);
  await expect.poll(() => indexFiles(cwd).join(), { timeout: 25_000, interval: 10 }).toContain('.tmp');
  child.kill('SIGKILL');
  await code;
  rmSync(join(cwd, 'output.txt'));
  expect(await (await serveFolder(cwd)).titleOf('tide')).toBe('tide');
});

test.skipIf(process.platform === 'win32')(
  'a write that fails leaves the last good index, and no litter',
  async () => {
    const cwd = writeFolder({ 'output.txt': article('tide') });
    await spice(cwd, ['index']);
    writeFiles(cwd, { 'output.txt': many(5000) });
    const limited = ['sh', '-c', 'trap "" XFSZ; ulimit -f 100; exec "$@"', 'sh'];
    const { stdout, stderr } = await run(cwd, [
      ...limited,
      process.execPath,
      `${ROOT}dist/cli.js`,
      'query',
      'tide',
    ]);
    expect(stderr).toMatch(/the index was not written.*Free some space.*last good index still answers/);
    expect(stdout).toContain('About tide.');
    expect(indexFiles(cwd)).toHaveLength(1);
  },
);

test("without libsql's binary, the message says what to install", async () => {
  const hide = `const Module = require('node:module');
    const load = Module._load;
    Module._load = (name, ...rest) => load(name.replace(/^@libsql.*/, '$&/absent'), ...rest);`;
  const cwd = writeFolder({ 'output.txt': article('tide'), 'hide.cjs': hide });
  const { status, stderr } = await spice(cwd, ['index'], { env: { NODE_OPTIONS: '--require ./hide.cjs' } });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/Run `npm install @libsql\/[\w-]+`/)]);
});

test('an index of version 1 still answers', async () => {
  const dir = writeFolder({ 'source.json': '{"format":"table","full_text":true}' });
  mkdirSync(join(dir, '.spice-index'));
  copyFileSync(new URL('index-v1.sqlite', import.meta.url), join(dir, '.spice-index/v1-1-a.sqlite'));
  const { ask, titleOf } = await serveFolder(dir);
  expect(await titleOf('neaps')).toBe('Neap tide');
  expect((await ask('tides of spring')).data.body).toBe('The highest <mark>tides</mark> of the month.');
});

test('the filter has every key that was added, and few others, in little room', () => {
  const roomy = KeyFilter.forData(1e6);
  const keys = (prefix, length) => Array.from({ length }, (_, at) => `${prefix} ${at}`);
  for (const key of keys('key', 5000)) roomy.add(key);
  const filter = new KeyFilter(roomy.compact());
  expect(keys('key', 5000).every((key) => filter.has(key))).toBe(true);
  expect(keys('other', 50_000).filter((key) => filter.has(key)).length).toBeLessThan(25);
  expect(filter.bytes.length).toBe(16_384);
});

test('a long build shows a bar on a terminal, and clears it', () => {
  const written = [];
  const terminal = { isTTY: true, columns: 80, write: (text) => written.push(text) };
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(process, 'stderr', 'get').mockReturnValue(terminal);
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  const progress = startProgress('sea', 100);
  progress.advance(25);
  now.mockReturnValue(1000);
  progress.advance(25);
  progress.end();
  expect(written).toEqual([expect.stringMatching(/█{12}░{12} {2}50% Indexing sea/), '\r\x1b[K']);
});
