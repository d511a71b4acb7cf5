import { expect, onTestFinished, test, vi } from 'vitest';
import { spawnSpice } from '../cli/support';
import { writeFolder } from '../../plugin-folder';
import { get, listen } from '../server/support';

function dev(cwd, ...args) {
  const run = spawnSpice(cwd, ['dev', ...args]);
  onTestFinished(() => void run.child.kill('SIGKILL'));
  return run;
}

test('says what is wrong, and exits', async () => {
  const cwd = writeFolder();
  const takenPort = (await listen(() => {})).host.split(':')[1];
  for (const [args, code, message] of [
    [['nowhere'], 1, 'there is no such folder'],
    [['--port', takenPort], 1, 'is in use'],
    [['--record', '--offline'], 2, 'cannot be used with'],
  ]) {
    const run = dev(cwd, ...args);
    expect([await run.code, run.output.stderr]).toEqual([code, expect.stringContaining(message)]);
  }
});

test('outlives an error that a back end leaves uncaught, even as it starts', async () => {
  const backend = `Promise.reject(new Error('wilted'));
    export default { triggers: { start: 'ivy' }, handle: () => 'climbs' };`;
  const run = dev(writeFolder({ 'ivy/backend.js': backend }), '--port', '0');
  const url = await vi.waitFor(() => /http:\/\/127\.0\.0\.1:\d+/.exec(run.output.stdout)[0], {
    timeout: 20_000,
  });
  expect(run.output.stdout).toMatch(/Uncaught: Error: wilted\n.*backend\.js:1/);
  expect((await get(url, '/answers?q=ivy')).text).toContain('climbs');
});
