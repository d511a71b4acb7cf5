import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { writeFolder } from '../../plugin-folder';
import { spawnSpice } from '../cli/support';
import { answering, goodie, hasPerl, isRunning, serve } from './support';

const PATIENTLY = { timeout: 20_000 };
const pids = answering('Pids', `"$$ " . getppid`);
/** It starts a process, leaves its own, its parent's and its child's pids in a file, and shrugs off signals. */
const spin = answering(
  'Spin',
  `$SIG{ALRM} = $SIG{TERM} = 'IGNORE'; my $child = fork || exec 'sleep', 60;
   open my $f, '>', 'pids'; print $f "$$ " . getppid . " $child"; close $f; sleep 1 while 1`,
);

async function pidsOfSpin(dir) {
  const file = join(dir, 'pids');
  await expect.poll(() => existsSync(file) && readFileSync(file, 'utf8'), PATIENTLY).toMatch(/\d \d+ \d/);
  return readFileSync(file, 'utf8').split(' ');
}

describe.skipIf(!hasPerl())("Perl's processes", () => {
  test('a handle that never returns is killed with what it started, and the same query gets its other answers', async () => {
    const other = goodie('Other', `triggers start => 'spin'; handle sub { 'other' };`);
    const { say, dir } = await serve({ ...spin, ...other }, { handleTimeout: 3000 });
    expect(await say('spin')).toEqual(['other']);
    const [worker, supervisor, child] = await pidsOfSpin(dir);
    await expect.poll(() => [worker, child].filter(isRunning), PATIENTLY).toEqual([]);
    expect(isRunning(supervisor)).toBe(true);
  });

  test('however many readers a slow plugin holds, others are answered meanwhile', async () => {
    const { say, dir } = await serve({
      ...answering('Wait', `select undef, undef, undef, 0.02 until -e 'go'; $_`),
      ...goodie('Pattern', `triggers qr/^pattern/; handle sub { 'matched' };`),
    });
    const waiting = [];
    for (let reader = 0; reader < 30; reader++) {
      waiting.push(say(`wait ${reader}`));
      expect(await say(`pattern ${reader}`)).toEqual(['matched']);
    }
    writeFileSync(join(dir, 'go'), '');
    expect(await Promise.all(waiting)).toEqual(waiting.map((_, reader) => [`${reader}`]));
  });

  test.each([
    ['never returns', `select undef, undef, undef, 0.02 until -e 'go'`],
    ['ends its process', `kill KILL => $$`],
  ])('in a crowd of queries, a handle that %s costs no other its answer', async (_what, fault) => {
    const { say, dir } = await serve({
      ...answering('Risky', `do { ${fault} } if $_ eq 'bad'; $_`),
      ...answering('Echo', '$_'),
    });
    const words = Array.from({ length: 20 }, (_, index) => `word${index}`);
    const bad = say('risky bad');
    const crowd = words.map((word, index) => say(`${index % 2 ? 'risky' : 'echo'} ${word}`));
    expect((await Promise.all(crowd)).flat()).toEqual(words);
    writeFileSync(join(dir, 'go'), '');
    await bad;
  });

  test('a pattern that backtracks is given up, and those after it still match', async () => {
    const { fired } = await serve({
      ...goodie('Backtracks', String.raw`triggers qr/^(a*)*(a*)*(a*)*\1\2\3[bc]/; handle sub { 1 };`),
      ...goodie('Later', `triggers qr/^a/; handle sub { 1 };`),
      ...goodie('Safe', `use Safe; triggers qr/^safe/; handle sub { Safe->new->reval(1) };`),
    });
    // Safe clears the signal handlers.
    expect(await fired('safe')).toMatchObject([{ status: 'answered' }]);
    expect(await fired('a'.repeat(200))).toMatchObject([
      { name: 'backtracks', error: { reason: 'its pattern took too long on this query.' } },
      { name: 'later', status: 'answered' },
    ]);
  });

  test('workers do not share their random numbers', async () => {
    const { say } = await serve(
      goodie('Luck', `my $seeded = rand; triggers start => 'luck'; handle sub { rand };`),
    );
    const numbers = await Promise.all([say('luck'), say('luck'), say('luck')]);
    expect(new Set(numbers.flat()).size).toBe(3);
  });

  test('a host that is killed comes back, and closing ends it', async () => {
    const { say, service, log } = await serve(pids);
    const [worker, supervisor] = (await say('pids'))[0].split(' ');
    process.kill(Number(supervisor), 'SIGKILL');
    await expect.poll(() => isRunning(worker), PATIENTLY).toBe(false);
    await expect.poll(() => say('pids'), PATIENTLY).toHaveLength(1);
    expect(log()).toContain('Perl ended with SIGKILL');

    const successors = (await say('pids'))[0].split(' ');
    expect(successors.filter(isRunning)).toHaveLength(2);
    await service.site.close();
    expect(successors.filter(isRunning)).toEqual([]);
  });

  test.each([
    ['worker', 0],
    ['host', 1],
  ])('what a handle started ends when its %s is killed', async (_, at) => {
    const { say, dir } = await serve(spin);
    const asking = say('spin');
    const started = await pidsOfSpin(dir);
    process.kill(Number(started[at]), 'SIGKILL');
    await asking;
    await expect.poll(() => [started[0], started[2]].filter(isRunning), PATIENTLY).toEqual([]);
  });

  test('/healthz and /metrics say while Perl is down', async () => {
    const { say, get } = await serve(pids, { metrics: true });
    const down = async () => (await get('/healthz')).json().down;
    expect((await get('/metrics')).text).toContain('spice_service_up{service="perl"} 1');
    process.kill(Number((await say('pids'))[0].split(' ')[1]), 'SIGKILL');
    await expect.poll(down, PATIENTLY).toEqual(['perl']);
    await expect.poll(down, PATIENTLY).toEqual([]);
  });

  test('none outlives a command that is killed', async () => {
    const dir = writeFolder(spin);
    const { child } = spawnSpice(dir, ['query', 'spin']);
    onTestFinished(() => void child.kill('SIGKILL'));
    const started = await pidsOfSpin(dir);
    child.kill('SIGKILL');
    await expect.poll(() => started.filter(isRunning), PATIENTLY).toEqual([]);
  });
});
