import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DATA_STARTERS } from '../../../src/node/cli/scaffold/data';
import { namesOf } from '../../../src/node/cli/scaffold/name';
import { writeFolder } from '../../plugin-folder';
import { spice } from './support';

test('writes a plugin, says what to do next, and never overwrites', async () => {
  const cwd = writeFolder();
  const { status, stdout } = await spice(cwd, ['new', 'Tide Times', '--dir', 'my plugins']);
  expect(status).toBe(0);
  expect(stdout).toContain('npx spice dev "my plugins" --offline');
  expect(stdout).toContain('npx spice test --dir "my plugins" tide_times');
  const folder = join(cwd, 'my plugins/tide_times');
  const contents = () =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file !== 'lang')
      .map((file) => [file, readFileSync(join(folder, file), 'utf8')]);
  const before = contents();

  const again = await spice(cwd, ['new', 'tide-times', '--dir', 'my plugins', '--js']);
  expect([again.status, again.stderr]).toEqual([1, expect.stringContaining('already exists')]);
  const inside = await spice(folder, ['new', 'Moon']);
  expect([inside.status, inside.stderr]).toEqual([1, expect.stringContaining('--dir ..')]);
  expect(contents()).toEqual(before);
});

test('asks for a missing name, and follows the share layout', async () => {
  const cwd = writeFolder({ 'share/spice/old/old.js': '' });
  await spice(cwd, ['new', '--goodie', '--js'], { input: 'Dice\n' });
  expect(readdirSync(join(cwd, 'share/goodie/dice'))).toEqual([
    'backend.js',
    'cases.json',
    'lang',
    'tsconfig.json',
  ]);
});

test('starts each kind of data source, which answers the query that it suggests and passes its cases', async () => {
  const cwd = writeFolder();
  const queries = await Promise.all(
    Object.keys(DATA_STARTERS).map(async (kind) => {
      const { stdout } = await spice(cwd, ['new', `My ${kind}`, '--data', kind]);
      return /then search for: (.*)/.exec(stdout)[1];
    }),
  );
  const { stdout, stderr } = await spice(cwd, ['query', '--json'], { input: queries.join('\n') });
  const answering = (line) => JSON.parse(line).plugins.flatMap(({ name, answer }) => (answer ? name : []));
  expect(stdout.trim().split('\n').flatMap(answering)).toEqual([
    'my_table',
    'my_markdown',
    'my_fathead',
    'my_longtail',
    'my_cheat_sheet',
  ]);
  expect(stderr).toBe('');
  expect(await spice(cwd, ['test'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('10 cases passed'),
  });
});

test('each way to answer starts from sentences, and passes its own tests, whatever signs its name has', async () => {
  const cwd = writeFolder();
  const starters = [
    ['Tides'],
    ["Café (d'Été) {1}", '--goodie'],
    ['Ferries', '--show', '--js'],
    ['天気', '--mount'],
  ];
  for (const starter of starters) await spice(cwd, ['new', ...starter]);
  const { status, stdout } = await spice(cwd, ['test']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('16 cases passed')]);
  expect(stdout).not.toContain('!');
  expect((await spice(cwd, ['query', 'tides.js'])).stdout).toContain('No sentence takes "tides.js"');
}, 90_000);

test.each([
  ['  GitHub   Jobs ', 'github_jobs', 'github jobs'],
  ["Café d'Été", 'cafe_dete', "café d'été"],
  ['tide_times', 'tide_times', 'tide times'],
  ['../up', 'up', '../up'],
  ['天気ガイド', '天気ガイド', '天気ガイド'],
])('%j is named %s', (given, name, trigger) => {
  expect(namesOf(given)).toMatchObject({ name, trigger });
});

test.each(['...', 'Add', 'backend', 'x'.repeat(200)])('%j is refused', (given) => {
  expect(() => namesOf(given)).toThrow(/name/);
});
