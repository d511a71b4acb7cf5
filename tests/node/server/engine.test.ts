import { describe, expect, test, vi } from 'vitest';
import { createEngine, defineGoodie, defineSpice } from '../../../src/node/server/index';
import { writeFolder } from '../../plugin-folder';
import { passMinutes } from './support';

const plugin = (name, handle, more = {}) => ({ name, triggers: { any: 'go' }, handle, ...more });

function setUp(...backends) {
  const errors = [];
  const engine = createEngine(backends, {
    handleTimeout: 50,
    onError: ({ message }) => errors.push(message),
  });
  const names = async (query = 'go', options = {}) =>
    (await engine.ask(query, options)).map(({ name }) => name);
  return { errors, names, ask: engine.ask };
}

describe("a Spice's call", () => {
  test.each([
    ['bay leaf', 'bay%20leaf'],
    [['a/b', "(it's)*!", '5%'], 'a%2Fb/%28it%27s%29%2A%21/5%25'],
    ['', ''],
    [true, ''],
    [0, '0'],
    [0.1 + 0.2, '0.3'],
    [['a', undefined, '', null, 'b'], 'a//b'],
    ['\ud83c', '%EF%BF%BD'],
  ])('%j gives %j', async (returned, args) => {
    expect(await setUp(plugin('garden/herbs', async () => returned)).ask('go')).toMatchObject([
      { name: 'garden/herbs', call: `/js/spice/garden/herbs/${args}`, callback: 'ddg_spice_garden_herbs' },
    ]);
  });

  test.each([[undefined], [null], [false], [[]], [[undefined]], [['..', 'other']]])(
    '%j declines',
    async (returned) => {
      const { names, errors } = setUp(plugin('herbs', () => returned));
      expect([await names(), errors]).toEqual([[], []]);
    },
  );

  test('a package name stands for its path', async () => {
    expect(await setUp(plugin('SeedBank::UKList', () => '')).names()).toEqual(['seed_bank/uklist']);
  });

  test('an object among the values changes that one answer', async () => {
    const { ask } = setUp(plugin('timer', () => ['a b[1]/c', { call_type: 'self', ttl: '2m' }]));
    expect(await ask('go')).toMatchObject([{ call_type: 'self', call: 'a%20b[1]/c', ttl: 120 }]);
  });
});

describe('a Goodie', () => {
  const goodie = (handle, more = {}) => ({
    name: 'tools/echo',
    ...more,
    ...defineGoodie({ triggers: { any: 'go' }, handle }),
  });

  test.each([
    [42, { answer: '42', answer_type: 'tools echo', is_cached: false }],
    [['hi', { html: '<b>hi</b>', heading: 'Echo' }], { answer: 'hi', html: '<b>hi</b>', heading: 'Echo' }],
    [{ structured_answer: { result: 3 } }, { structured_answer: { result: 3 } }],
  ])('returns %j', async (returned, answer) => {
    expect(await setUp(goodie(() => returned)).ask('go')).toMatchObject([{ kind: 'goodie', ...answer }]);
  });

  test('reads the files in its folder, and no others', async () => {
    const root = writeFolder({
      'echo/data/a.txt': '\ufeffone\r\ntwo',
      'echo/.env': 'A=1',
      'other.txt': 'no',
    });
    const { ask, errors } = setUp(
      goodie(({ share, remainder }) => share(remainder), { dir: `${root}/echo` }),
    );
    expect(await ask('go data/a.txt')).toMatchObject([{ answer: 'one\ntwo' }]);
    for (const file of ['../other.txt', `${root}/other.txt`, '.env'])
      expect(await ask(`go ${file}`)).toEqual([]);
    expect(errors).toEqual(Array(3).fill(expect.stringContaining("only the files in the plugin's folder")));
  });
});

describe('choosing answers', () => {
  test('all come in order of hits, however long each takes', async () => {
    const slow = () => new Promise((resolve) => setTimeout(resolve, 5, ''));
    expect(
      await setUp(
        plugin('slow', slow),
        plugin('quick', () => ''),
      ).names(),
    ).toEqual(['slow', 'quick']);
  });

  test('with first, the handles after an answer do not run', async () => {
    const last = vi.fn();
    const { names } = setUp(
      plugin('no', () => null),
      plugin('yes', () => ''),
      plugin('last', last),
    );
    expect(await names('go', { first: true })).toEqual(['yes']);
    expect(last).not.toHaveBeenCalled();
  });

  test('safe search hides what is unsafe', async () => {
    const { names } = setUp(
      plugin('always', () => '', { is_unsafe: 1 }),
      plugin('once', () => ({ is_unsafe: true })),
    );
    expect(await names('go', { safeSearch: 'off' })).toEqual(['always', 'once']);
    expect(await names('go !safeoff')).toEqual(['always', 'once']);
    expect(await names('go')).toEqual([]);
    expect(await names('go !safeoff', { safeSearch: 'strict' })).toEqual([]);
  });

  test('is_cached reuses a result for the same query, place and language, until its ttl', async () => {
    const [kept, fresh] = [vi.fn(() => 'x'), vi.fn(() => 'x')];
    const { ask } = setUp(plugin('kept', kept, { ttl: 600 }), plugin('fresh', fresh, { is_cached: false }));
    (await ask('go'))[0].call = 'changed by a caller';
    expect((await ask('go'))[0].call).toBe('/js/spice/kept/x');
    expect([kept.mock.calls.length, fresh.mock.calls.length]).toEqual([1, 2]);
    await ask('go', { lang: 'fi' });
    await ask('go', { loc: { city: 'Oulu' } });
    passMinutes(11);
    await ask('go');
    expect(kept).toHaveBeenCalledTimes(4);
  });

  test('one handle cannot change what the next gets', async () => {
    const { ask } = setUp(
      plugin('greedy', ({ words }) => words.splice(0)),
      plugin('next', ({ words }) => words),
    );
    expect((await ask('go on'))[1].call).toBe('/js/spice/next/go/on');
  });
});

describe('a faulty back end is reported and skipped', () => {
  const cycle = {};
  cycle.self = cycle;

  test.each([
    [{ handle: () => JSON.parse('{') }, 'JSON'],
    [{ handle: () => Promise.reject('plain text') }, 'plain text'],
    [{ handle: () => new Promise(() => {}) }, 'did not finish within 50 ms'],
    [{ handle: () => NaN }, 'handle returned NaN'],
    [{ handle: () => ({ title: 'x' }) }, '"title" is not known'],
    [{ handle: () => ['a', 'b'], call_type: 'self' }, 'several values'],
    [{ kind: 'goodie', handle: () => ({ structured_answer: cycle }) }, 'circular'],
    [{ kind: 'goodie', handle: () => ({ heading: 'x' }) }, 'nothing to show'],
    [{ wrap_json: true }, '"wrap_json" is not known'],
    [{ is_cached: 'yes' }, '"is_cached" must be true or false'],
    [{ handle: undefined }, '"handle" is missing'],
    [{ triggers: undefined }, '"triggers" is missing'],
    [{ triggers: { begin: 'go' } }, '"triggers.begin" is not known'],
    [{ triggers: { query_lc: 'go' } }, '"triggers.query_lc" must be a regular expression'],
    [{ triggers: { any: 'go', query: /go/ } }, 'words or patterns, not both'],
    [{ upstream_timeouts: { read: 'soon' } }, '"upstream_timeouts.read" must be seconds'],
    [{ kind: 'goodie', to: 'https://example.org' }, '"to" is not known'],
  ])('fault %#', async (fault, message) => {
    const sound = { name: 'sound', ...defineSpice({ triggers: { any: 'go' }, handle: () => '' }) };
    const { names, errors } = setUp(
      plugin('faulty', () => '', fault),
      sound,
    );
    expect(await names()).toEqual(['sound']);
    expect(errors).toEqual([expect.stringMatching(/^faulty: /)]);
    expect(errors[0]).toContain(message);
  });
});
