import { expect, test } from 'vitest';
import { writeFolder } from '../../plugin-folder';
import { backend } from '../server/support';
import { spice } from './support';

const tides = {
  '.env': 'TIDES_KEY=sea-secret',
  'tides/tides.js': '',
  'tides/backend.js': backend(
    {
      triggers: { start: 'tides' },
      to: 'https://api.example.org/$1?key={{ENV{TIDES_KEY}}}',
      from: '([a-zA-Z%0-9]+)',
    },
    'handle: ({ remainder }) => { console.log("asked"); setInterval(() => {}, 1000); return remainder || undefined }',
  ),
};

test('shows what fires and the upstream URL, with keys hidden', async () => {
  const { status, stdout } = await spice(writeFolder(tides), ['query', 'tides', 'St Ives']);
  expect(stdout).toBe(`asked
tides answers
  trigger    tides
  remainder  St Ives
  call       /js/spice/tides/St%20Ives
  callback   ddg_spice_tides
  upstream   https://api.example.org/St%20Ives?key=***
`);
  expect(status).toBe(0);
});

test('reads queries line by line, and gives only JSON with --json', async () => {
  const cwd = writeFolder({
    ...tides,
    'twice/backend.js': backend({}, 'triggers: /^twice (\\d+)$/, handle: ({ matches }) => 2 * matches[0]'),
  });
  const { status, stdout } = await spice(cwd, ['query', '--json'], { input: 'tides\r\n\nmoon\ntwice 21' });
  expect(stdout.trim().split('\n').map(JSON.parse)).toEqual([
    { query: 'tides', plugins: [{ name: 'tides', status: 'declined', trigger: 'tides', remainder: '' }] },
    { query: 'moon', plugins: [] },
    { query: 'twice 21', plugins: [{ name: 'twice', status: 'answered', matches: ['21'], answer: '42' }] },
  ]);
  expect(status).toBe(0);
});

test('names the line of a handle that throws, and a plugin that does not load', async () => {
  const cwd = writeFolder({
    ...tides,
    'moon/backend.js': backend(
      { triggers: { any: 'moon' } },
      '\nhandle() { throw new Error("sea-secret leaks") }',
    ),
    'broken/backend.js': '(',
  });
  const { status, stdout, stderr } = await spice(cwd, ['query', 'tides moon']);
  expect(stdout).toMatch(/tides answers.*its handle threw.*error +moon\/backend.js:2: \*\*\* leaks/s);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^broken\/backend.js:1: /)]);
});
