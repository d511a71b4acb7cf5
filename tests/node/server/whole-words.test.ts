import { describe, expect, test } from 'vitest';
import { createEngine } from '../../../src/node/server/index';
import { backend, startServer } from './support';

async function remainderOf(attributes, query, options = {}) {
  let seen;
  const handle = ({ remainder, matches }) => void (seen = matches[0] ?? remainder);
  await createEngine([{ name: 'probe', handle, ...attributes }]).ask(query, options);
  return seen;
}

describe('whole_words', () => {
  test.each([
    ['wiki', 'wiki.js install'],
    ['weather', 'weather.example radar'],
    ['video', 'react video.js'],
    ['time is', 'time.is lima'],
    ['bitly', 'bit.ly login'],
    ['time', 'real-time chess'],
    ['time in', 'real-time in lima'],
    ['map', 'mail map@example.org'],
    ['map', 'example.org/map'],
    ['map', 'python map()'],
    ['net', '.net core'],
    ['c', 'c++ lists'],
    ['time', '$time php'],
    ['help', 'git --help'],
    ['weather', '#weather'],
  ])('%j is only a piece of %j, and fires only by default', async (any, query) => {
    expect(await remainderOf({ triggers: { any } }, query)).toBeDefined();
    expect(await remainderOf({ triggers: { any }, whole_words: true }, query)).toBeUndefined();
  });

  test.each([
    [{ start: 'tide times' }, 'Tide-Times? dover', 'dover'],
    [{ startend: 'tide times' }, 'dover tide  times!', 'dover'],
    [{ start: 'tides' }, '!tides dover', 'dover'],
    [{ start: 'tides' }, '"Tides": dover', 'dover'],
    [{ end: 'tides' }, 'dover (tides)...', 'dover'],
    [{ start: 'tiempo' }, '¿tiempo lima?', 'lima?'],
    [{ end: '天気' }, '東京 天気？', '東京'],
    [{ start: 'email' }, 'e-mail ann', 'ann'],
    [{ start: 'node.js' }, 'Node.js? streams', 'streams'],
    [{ start: 'c++' }, 'c++ lists', 'lists'],
    [{ any: 'wiki' }, 'wiki.js wiki', 'wiki.js'],
    [{ start: ['npm', 'npm package'] }, 'npm package.json', 'package.json'],
  ])('%j on %j leaves %j', async (triggers, query, remainder) => {
    expect(await remainderOf({ triggers, whole_words: true }, query)).toBe(remainder);
  });
});

describe('!safeoff', () => {
  test.each([
    [{ start: 'weather' }, 'weather bergen !safeoff'],
    [{ start: 'weather' }, '!SafeOff weather bergen'],
    [{ start: 'weather in' }, 'weather !safeoff in !safeoff !safeoff bergen'],
    [{ end: 'weather' }, 'bergen weather !safeoff'],
    [/^weather (.+)$/, 'weather bergen !safeoff'],
  ])('%s finds bergen in %j', async (triggers, query) => {
    for (const safeSearch of ['on', 'off', 'strict'])
      expect(await remainderOf({ triggers }, query, { safeSearch })).toBe('bergen');
  });

  test('counts only as a word of its own', async () => {
    const triggers = { start: 'echo' };
    expect(await remainderOf({ triggers }, 'echo a!safeoff !safeoffer')).toBe('a!safeoff !safeoffer');
  });

  test('is in no field that the server gives a handle', async () => {
    const handle = 'handle: (r) => [r.query_raw, r.query_clean]';
    const { ask } = await startServer({
      'sky/backend.js': backend(
        { triggers: { start: 'sky' }, is_unsafe: true, call_type: 'include' },
        handle,
      ),
    });
    expect(await ask('sky bergen !safeoff')).toMatchObject([
      { call: '/js/spice/sky/sky%20bergen/sky%20bergen' },
    ]);
    expect(await ask('sky bergen')).toEqual([]);
  });
});
