import { expect, onTestFinished, test, vi } from 'vitest';
import { ROOT, spawnSpice } from '../cli/support';
import { writeFolder } from '../../plugin-folder';
import { backend, get, listen, startUpstream } from './support';

function serve(cwd, ...args) {
  const run = spawnSpice(cwd, ['serve', ...args]);
  onTestFinished(() => void run.child.kill('SIGKILL'));
  return run;
}

test('serves on loopback with the keys of the working directory, logs JSON, and ends cleanly', async () => {
  const upstream = await startUpstream();
  const cwd = writeFolder({
    '.env': 'SEEDS_KEY=plumstone',
    'plugins/seeds/backend.ts': `setInterval(() => {}, 1000);\n${backend({ to: `${upstream.url}/$1?k={{ENV{SEEDS_KEY}}}` })}`,
  });
  const flags = ['--contact', 'ops@example.org', '--metrics'];
  const { child, output, code } = serve(cwd, 'plugins', '--port', '0', '--rate-limit', '1', ...flags);
  const url = await vi.waitFor(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output.stderr)[0], { timeout: 20_000 });
  expect((await get(url, '/js/spice/seeds/radicchio')).json()).toEqual({ ok: true });
  expect((await get(url, '/js/spice/seeds/radicchio')).status).toBe(429);
  expect(upstream.requests[0].url).toBe('/radicchio?k=plumstone');
  expect(upstream.requests[0].headers['user-agent']).toContain('(ops@example.org)');
  expect((await get(url, '/metrics')).text).toContain('spice_calls_total{plugin="seeds"');
  child.kill('SIGTERM');
  expect(await code).toBe(0);
  const messages = output.stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).msg);
  expect(output.stderr).toContain(`Your results page loads ${url}/dist/loader.js`);
  expect(output.stderr).toContain(
    `on their terms. --without NAME leaves a plugin out.\n  seeds: ${upstream.host}\n`,
  );
  expect(messages).toEqual(['Listening.', 'request', 'request', 'Shutting down.']);
  expect(output.stdout).not.toMatch(/radicchio|plumstone/);
});

test('says what is wrong, and exits with 1, or 2 for a wrong flag', async () => {
  const cwd = writeFolder({
    'empty/notes.txt': '',
    'plugins/seeds/seeds.js': '',
    'broken/seeds/backend.ts': '(',
  });
  const takenPort = (await listen(() => {})).host.split(':')[1];
  for (const [args, message, status = 1] of [
    [['empty'], 'No plugin to serve in empty'],
    [[ROOT], 'Give --library, or a folder'],
    [['broken'], 'backend.ts:1'],
    [['plugins', '--port', 'http'], 'Give a whole number', 2],
    [['plugins', '--port', takenPort], 'is in use'],
  ]) {
    const { output, code } = serve(cwd, ...args);
    expect([await code, output.stderr]).toEqual([status, expect.stringContaining(message)]);
  }
});

test('in a clone of Spice, --library gives the library alone, and says so', async () => {
  const cwd = writeFolder({
    'package.json': '{ "name": "spice-runtime" }',
    'examples/seeds/backend.js': backend({ to: 'https://seeds.example/' }),
    'tests/broken/backend.js': '(',
  });
  const { output } = serve(cwd, '--library', 'uuid', '--port', '0');
  const url = await vi.waitFor(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output.stderr)[0], { timeout: 20_000 });
  expect((await get(url, '/healthz')).json()).toMatchObject({ plugins: 1, errors: 0, down: [] });
  expect(output.stderr).toMatch(/^Spice's own source is in this folder.*\nServing 1 plugin/);
});
