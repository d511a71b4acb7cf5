import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createServer as createHttpServer } from 'node:http';
import { createServer } from '../../../src/node/server/index';
import { writeFolder } from '../../plugin-folder';
import { backend, sending, startProxy, startServer, startUpstream } from './support';

const { version } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));
const OK = 'ddg_spice_seeds({"ok":true});';

describe('the agent', () => {
  test.each([
    [{}, ''],
    [{ contact: 'ops@example.org' }, ' (ops@example.org)'],
    [{ env: { SPICE_CONTACT: 'https://example.org/a_(b)' } }, ' (https://example.org/a_\\(b\\))'],
  ])('with %j, calls and pictures name the version and%s', async (options, contact) => {
    const upstream = await startUpstream();
    const files = { 'seeds/backend.js': backend({ to: upstream.url, image_hosts: upstream.host }) };
    const { get } = await startServer(files, options);
    await get('/js/spice/seeds/');
    await get(`/iu/?u=${upstream.url}`);
    expect(upstream.requests.map(({ headers }) => headers['user-agent'])).toEqual(
      Array(2).fill(`spice-runtime/${version}${contact}`),
    );
  });

  test("a back end's own stays", async () => {
    const { call, upstream } = await startProxy(
      { headers: 'User-Agent seeds/2' },
      { contact: 'a@b.example' },
    );
    await call();
    expect(upstream.requests[0].headers['user-agent']).toBe('seeds/2');
  });

  test.each([
    [{}, {}, 1],
    [{ contact: 'ops@example.org' }, {}, 0],
    [{}, { asksNoUpstream: true }, 0],
  ])('needs_contact, with %j and %j, gives %i warnings', async (options, hooks, count) => {
    const alt_to = { more: { to: 'http://127.0.0.1:1/', needs_contact: true } };
    const { log, service } = await startProxy({ needs_contact: true, alt_to }, options, hooks);
    expect(log().match(/"plugin":"seeds".*Set SPICE_CONTACT/g) ?? []).toHaveLength(count);
    expect(service.site.warnings).toHaveLength(count);
  });

  test.each(['me', 'a@b.example\r\nX: 1', 'zoë@example.org', true])('%j is no contact', async (contact) => {
    await expect(createServer({ dir: writeFolder(), contact })).rejects.toThrow('an email address or a URL');
  });
});

describe('outgoing proxies', () => {
  test.each([
    ['HTTP_PROXY', 'url'],
    ['http_proxy', 'host'],
  ])('%s, as a %s, gets calls and pictures', async (name, form) => {
    const [proxy, upstream] = [await startUpstream(), await startUpstream()];
    const files = { 'seeds/backend.js': backend({ to: `${upstream.url}/$1`, image_hosts: upstream.host }) };
    const { get } = await startServer(files, { env: { [name]: proxy[form] } });
    expect((await get('/js/spice/seeds/kale')).json()).toEqual({ ok: true });
    await get(`/iu/?u=${upstream.url}/a.png`);
    expect(proxy.requests.map(({ url }) => url)).toEqual([`${upstream.url}/kale`, `${upstream.url}/a.png`]);
    expect(upstream.requests).toEqual([]);
  });

  test('HTTPS_PROXY is asked for a tunnel, with its password', async () => {
    const tunnels = [];
    const proxy = createHttpServer().on('connect', ({ url, headers }, socket) => {
      tunnels.push([url, headers['proxy-authorization']]);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void proxy.close());
    const { host } = await startUpstream();
    const { get, log } = await startServer(
      { 'seeds/backend.js': backend({ to: `https://${host}/` }) },
      { env: { HTTPS_PROXY: `http://ann:plumstone@127.0.0.1:${proxy.address().port}` } },
    );
    expect((await get('/js/spice/seeds/')).status).toBe(502);
    expect(tunnels).toEqual([[host, `Basic ${btoa('ann:plumstone')}`]]);
    expect(log()).not.toContain('plumstone');
  });

  test('NO_PROXY goes round it', async () => {
    const proxy = await startUpstream();
    const { call } = await startProxy(
      {},
      { env: { HTTP_PROXY: proxy.url, NO_PROXY: 'a.example,127.0.0.1' } },
    );
    expect([(await call()).text, proxy.requests]).toEqual([OK, []]);
  });

  test('a wrong address is named, but not quoted', async () => {
    const starting = createServer({ dir: writeFolder(), env: { HTTPS_PROXY: 'ftp://a:plumstone@b' } });
    await expect(starting).rejects.toThrow(/^HTTPS_PROXY must be a URL(?!.*plumstone)/);
  });
});

describe('a connection that closes as it is reused', () => {
  const close = ({ socket }) => socket.destroy();

  test.each([
    ['is tried again', {}, close, OK, 3],
    ['is tried again after a reset', {}, ({ socket }) => socket.resetAndDestroy(), OK, 3],
    ['fails a POST', { post_body: 'q=$1' }, close, 'ddg_spice_seeds();', 2],
    ['fails once a byte has come', {}, ({ socket }) => socket.end('HTTP/1.1 2'), 'ddg_spice_seeds();', 2],
  ])('%s', async (_, attributes, mishap, text, requests) => {
    const { call, upstream } = await startProxy(attributes);
    const usual = upstream.respond;
    upstream.respond = (...args) => (upstream.requests.length === 2 ? mishap : usual)(...args);
    await call('a');
    expect([(await call('b')).text, upstream.requests.length]).toEqual([text, requests]);
  });

  test('is tried again only once', async () => {
    const { call, upstream } = await startProxy();
    upstream.respond = close;
    expect([(await call()).text, upstream.requests.length]).toEqual(['ddg_spice_seeds();', 2]);
  });
});

test.each([
  [Buffer.from('/Zürich?q=東').toString('latin1'), '/Z%C3%BCrich?q=%E6%9D%B1'],
  [Buffer.from('/voilà').toString('latin1'), '/voil%C3%A0'],
  ['/Z\xfcrich', '/Z%FCrich'],
  ['/Z%C3%BCrich a', '/Z%C3%BCrich%20a'],
  [['/one', '/two'], '/one'],
])('Location %j leads to %s', async (location, path) => {
  const { call, upstream } = await startProxy();
  upstream.respond = (...args) =>
    (upstream.requests.length > 1 ? sending('1') : sending(undefined, { location }, 302))(...args);
  await call();
  expect(upstream.requests[1].url).toBe(path);
});
