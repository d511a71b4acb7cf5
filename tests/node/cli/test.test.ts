import { expect, test } from 'vitest';
import { writeFolder } from '../../plugin-folder';
import { backend } from '../server/support';
import { ROOT, spice } from './support';

const PLUGINS = `${ROOT}tests/node/testing/plugins`;

const tides = (cases, folder = 'tides') => ({
  [`${folder}/backend.js`]: backend(
    { triggers: { start: 'tides' }, to: 'https://api.example.org/$1', wrap_jsonp_callback: true },
    'handle: ({ remainder }) => remainder || undefined',
  ),
  [`${folder}/tides.js`]: `function ddg_spice_tides(data) {
    Spice.add({ data, templates: { group: 'text' },
      normalize: ({ port }) => port !== 'Nowhere' && { title: port.trim() } });
  }`,
  [`${folder}/sample.json`]: '[{ "port": "Dover" }, { "port": "Deal" }]',
  [`${folder}/none.sample.json`]: '[{ "port": "Nowhere" }]',
  [`${folder}/odd.sample.json`]: '[{}]',
  [`${folder}/cases.json`]: `[\n${cases.map((one) => JSON.stringify(one)).join(',\n')}]`,
});

test('passes a Spice with a follow-up call, and a Goodie', async () => {
  expect(await spice('.', ['test', PLUGINS])).toMatchObject({
    status: 0,
    stdout: 'ferries\n  ✓ ferries dover\n  ✓ ferries\nshout\n  ✓ shout ahoy\n\n3 cases passed.\n',
  });
});

test('says where each failing case is, and why it fails', { timeout: 90_000 }, async () => {
  const cases = [
    { query: 'tides a', call: '/js/spice/tides/b' },
    { query: 'tides b', call: null },
    { query: 'tides' },
    { query: 'moon' },
    { query: 'tides c', sees: ['dover', 'Calais'], tiles: 3 },
    { query: 'tides d', sees: [] },
    { query: 'tides e', sample: 'none.sample.json' },
    { query: 'tides f', sample: 'odd.sample.json', sees: [] },
    { query: 'tides g', sample: 'none.sample.json', sees: [] },
  ];
  const { status, stdout } = await spice(writeFolder(tides(cases)), ['test']);
  expect(stdout.replace(/(reader sees|threw) .*/g, '$1')).toBe(`tides
  ✗ tides a  tides/cases.json:2
      Expected /js/spice/tides/b, but got /js/spice/tides/a.
  ✗ tides b  tides/cases.json:3
      Expected no answer, but got /js/spice/tides/b.
  ✗ tides  tides/cases.json:4
      Expected an answer, but handle declined.
  ✗ moon  tides/cases.json:5
      Expected an answer, but no sentence or trigger matches.
  ✗ tides c  tides/cases.json:6
      Expected to see "Calais".
      The reader sees
      Expected "tiles" to be 3, but it is 2.
  ✗ tides d  tides/cases.json:7
      Expected nothing to show, but the reader sees
  ✗ tides e  tides/cases.json:8
      Nothing shows.
      No item is left: normalize dropped 1.
  ✗ tides f  tides/cases.json:9
      tides/tides.js:3: Spice plugin "tides": normalize threw
  ✓ tides g

1 case passed, 8 failed.
`);
  expect(status).toBe(1);
});

test('a broken plugin fails alone, and can be left out by name', async () => {
  const cwd = writeFolder({
    ...tides([{ query: 'tides a' }]),
    'moon/moon.js': '',
    'moon/cases.json': '[{}]',
  });
  // No case here says what shows, so no browser is started.
  const options = { env: { CHROMIUM_PATH: 'missing' } };
  const all = await spice(cwd, ['test'], options);
  expect([all.status, all.stdout]).toEqual([
    1,
    expect.stringMatching(/moon\/cases.json:1: "query".*✓ tides a/s),
  ]);
  expect((await spice(cwd, ['test', 'tides'], options)).status).toBe(0);
  expect((await spice(cwd, ['test', 'tidse'])).stderr).toContain('Did you mean "tides"?');
});

test('says so when it is run from too high a folder, or has no browser', async () => {
  const cwd = writeFolder(tides([{ query: 'tides a', sees: ['Dover'] }], 'plugins/tides'));
  expect((await spice(cwd, ['test'])).stdout).toContain('Give "plugins" as');
  const { status, stderr } = await spice(cwd, ['test', 'plugins'], { env: { CHROMIUM_PATH: 'missing' } });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/did not start.*Set CHROMIUM_PATH/s)]);
});

const withScript = (body, count) => ({
  ...tides(Array.from({ length: count }, (_, at) => ({ query: `tides ${at}`, sees: ['clean'] }))),
  'tides/tides.js': `async function ddg_spice_tides() {
    const show = (title) => Spice.add({ data: { title }, templates: { group: 'text' } });
    ${body}
  }`,
});

test('a case finds nothing that an earlier one left', { timeout: 90_000 }, async () => {
  const script = `
    const left = [window.mark, window.name, localStorage.mark, sessionStorage.mark, document.cookie];
    left.push(...(await indexedDB.databases()).map(({ name }) => name), ...(await caches.keys()));
    const mark = () => (document.cookie = window.mark = window.name = localStorage.mark = sessionStorage.mark = 'a=1');
    mark();
    indexedDB.open('mark');
    await caches.open('mark');
    addEventListener('pagehide', () => { mark(); throw new Error('as the page is left'); });
    show(left.some(Boolean) ? JSON.stringify(left) : 'clean');`;
  const { stdout } = await spice(writeFolder(withScript(script, 9)), ['test']);
  const lines = Array.from({ length: 9 }, (_, at) => `  ✓ tides ${at}\n`);
  expect(stdout).toBe(`tides\n${lines.join('')}\n9 cases passed.\n`);
});

test('an error just after the answer shows fails its own case alone', { timeout: 90_000 }, async () => {
  const script = `show('clean');
    if (DDG.get_query() === 'tides 5') setTimeout(() => { throw new Error('late'); });`;
  const { stdout } = await spice(writeFolder(withScript(script, 9)), ['test']);
  expect(stdout).toMatch(/✗ tides 5 .*\n.*late\n {2}✓ tides 6.*8 cases passed, 1 failed/s);
});
