import { describe, expect, test, vi } from 'vitest';
import { checkBackend } from '../../../src/node/server/backend/check';
import { QueryEngine } from '../../../src/node/server/engine/engine';
import { createEngine } from '../../../src/node/server/index';
import { backend, startServer } from './support';

describe('ip', () => {
  test.each([
    ['at once', ({ ip }) => ip],
    ['after a wait', async (request) => (await null, request.ip)],
    ['from a copy', (request) => ({ ...request }).ip],
  ])('an answer that read it %s is never reused', async (_, read) => {
    const handle = vi.fn(read);
    const engine = createEngine([{ name: 'me', triggers: { start: 'me' }, is_cached: true, handle }]);
    for (const ip of ['192.0.2.1', '192.0.2.2', '192.0.2.2'])
      expect(await engine.ask('me', { ip })).toMatchObject([{ call: `/js/spice/me/${ip}` }]);
    expect(handle).toHaveBeenCalledTimes(3);
  });

  test('an answer that did not read it is reused for other readers', async () => {
    const handle = vi.fn(({ remainder }) => remainder);
    const engine = createEngine([{ name: 'me', triggers: { start: 'me' }, handle }]);
    for (const ip of ['192.0.2.1', '192.0.2.2']) await engine.ask('me too', { ip });
    expect(handle).toHaveBeenCalledOnce();
  });

  test.each([
    [undefined, '127.0.0.1'],
    ['loopback', '192.0.2.7'],
  ])('with trustProxy %s it is %s', async (trustProxy, title) => {
    const files = { 'me/backend.js': backend({ triggers: { start: 'me' } }, 'handle: ({ ip }) => ip') };
    const { ask } = await startServer(files, { trustProxy });
    const [answer] = await ask('me', '', { 'x-forwarded-for': '192.0.2.7' });
    expect(answer.structuredAnswer.data.title).toBe(title);
  });
});

describe('matchers', () => {
  const goodie = (path, start) =>
    checkBackend({ triggers: { start }, handle: () => `own ${path}` }, { path, kind: 'goodie' });
  const [worded, indexed] = [goodie('worded', 'go'), goodie('indexed', 'never')];
  const finding = (backend) => (fields) => [
    { backend, fields, remainder: '', trigger: '', matches: [], handle: () => `found ${fields.query}` },
  ];

  function setUp(...matchers) {
    const errors = [];
    const onError = (error) => errors.push(error.message);
    const settings = { handleTimeout: 50, matchers, onError, onMatcherError: onError };
    const engine = new QueryEngine([worded, indexed], settings);
    const ask = async (query, options = {}) => (await engine.ask(query, options)).map(({ answer }) => answer);
    return { ask, errors };
  }

  test('their hits come after those of triggers, and one back end runs once', async () => {
    const { ask } = setUp(finding(indexed), finding(worded));
    expect(await ask('go on')).toEqual(['own worded', 'found go on']);
    expect(await ask('go on', { first: true })).toEqual(['own worded']);
  });

  test('they are asked when no trigger fires, without !safeoff', async () => {
    const matcher = vi.fn(finding(indexed));
    expect(await setUp(matcher).ask('stay !safeoff')).toEqual(['found stay']);
  });

  test('a hit for a back end that is not served is dropped', async () => {
    expect(await setUp(finding(goodie('other', 'x'))).ask('stay')).toEqual([]);
  });

  test.each([
    ['throws', () => JSON.parse('{'), 'JSON'],
    ['rejects', () => Promise.reject(new Error('no index')), 'no index'],
    ['hangs', () => new Promise(() => {}), 'did not finish within 50 ms'],
    ['gives no list', () => undefined, 'undefined'],
  ])('one that %s costs no other answer', async (_, faulty, message) => {
    const { ask, errors } = setUp(faulty, finding(indexed));
    expect(await ask('go')).toEqual(['own worded', 'found go']);
    expect(await ask('stay', { first: true })).toEqual(['found stay']);
    expect(errors).toEqual(Array(2).fill(expect.stringContaining(message)));
  });
});
