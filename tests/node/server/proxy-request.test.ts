import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { escapeArgument } from '../../../src/node/server/call-path';
import { shownUrl } from '../../../src/node/server/proxy/call';
import { backend, startProxy, startServer, startUpstream } from './support';

describe('the upstream URL', () => {
  test.each([
    [{ to: '/find?q=$1' }, 'it%27s%2520', '/find?q=it%27s%2520'],
    [{ to: '/find?q=$1' }, 'a/b', '/find?q=a/b'],
    [{ to: '/find?q=$1' }, 'kale?_=123&z=1', '/find?q=kale'],
    [{ to: '/find?q=$1' }, 'a&admin=1;b"<', '/find?q=a%26admin%3D1%3Bb%22%3C'],
    [{ to: '/find?q=$1' }, '..', '/find?q=..'],
    [{ to: '?q=$1 é' }, '$2', '/?q=$2%20%C3%A9'],
    [{ to: '/pkg/$1' }, '%40scope%2Fname', '/pkg/%40scope%2Fname'],
    [{ to: '/pkg/$1/info' }, 'a/admin\\b', '/pkg/a%2Fadmin%5Cb/info'],
    [{ to: '/$1' }, '/example.org/', '/%2Fexample.org%2F'],
    [{ to: '/$2/$1', from: '(.*)/(.*)' }, 'a/b/c', '/c/a%2Fb'],
    [{ to: '/$1/$2.json', from: '([^/]+)/(\\d+(?:/\\d+)*)' }, 'bed/4/12', '/bed/4/12.json'],
    [{ to: '/?a=$1&b=$2&c=$3', from: '([^/]*)/([^/]*)(?:/(x))?' }, '/b/rest', '/?a=&b=b&c='],
    [{ to: '/?{{dollar}}1=$1&cb={{callback}}' }, 'x', '/?$1=x&cb=ddg_spice_seeds'],
    [
      { to: '/via?u=https://example.org/?q=$1&q=$1' },
      'a%26b',
      '/via?u=https://example.org/?q=a%2526b&q=a%26b',
    ],
    [{ to: '/?k={{ENV{KEY}}}&m={{ENV{UNSET}}}' }, 'x', '/?k=a$1$&b&m='],
  ])('%j with %j is %j', async (attributes, args, url) => {
    const { call, upstream } = await startProxy(attributes, { env: { KEY: 'a$1$&b' } });
    await call(args);
    expect(upstream.requests).toMatchObject([{ url, method: 'GET' }]);
  });

  test('the upstream gets what was typed, from the query on', async () => {
    const upstream = await startUpstream();
    const { ask, get } = await startServer({
      'seeds/backend.js': backend(
        { to: `${upstream.url}/?q=$1`, triggers: { start: 'seeds' } },
        'handle: (r) => r.remainder',
      ),
    });
    const typed = '"x/y" 9% g++ & c# ñ';
    await get((await ask(`seeds ${typed}`))[0].call);
    expect([...new URL(upstream.requests[0].url, upstream.url).searchParams]).toEqual([['q', typed]]);
  });

  test.each(['..', '.', '%2e%2E', '..%2Fadmin', '../admin', 'a%5C..%5Cb'])(
    '%j cannot climb the path',
    async (args) => {
      const { call, upstream } = await startProxy({ to: '/v1/pkg/$1/info' });
      expect(await call(args)).toMatchObject({ status: 400, text: expect.stringContaining('cannot be') });
      expect(upstream.requests).toEqual([]);
    },
  );

  test('no argument changes the shape of the URL', async () => {
    const { service, upstream } = await startProxy({ to: '/v1/$1/info?q=$1&n=1' });
    const pieces = fc.constantFrom(...'a./\\?#&=;@: é\t', '..', '%', '%2e', '%2F', '%26', '$1');
    const property = fc.property(fc.string({ unit: pieces }), (args) => {
      let call;
      try {
        call = service.resolve(`/js/spice/seeds/${args}`);
      } catch (error) {
        return void expect(error.status).toBe(400);
      }
      const url = new URL(upstream.url + call.target);
      expect(url.pathname).toMatch(/^\/v1\/[^/]*\/info$/);
      expect([url.host, ...url.searchParams.keys(), url.hash]).toEqual([upstream.host, 'q', 'n', '']);
    });
    fc.assert(property, { seed: 5, numRuns: 1000 });
  });

  test('arguments that do not fit, and unknown endpoints, are refused', async () => {
    const { call, get, upstream } = await startProxy({ from: '(\\d+)' });
    expect((await call('x12')).status).toBe(400);
    expect((await get('/js/spice/constructor/1')).status).toBe(404);
    expect(upstream.requests).toEqual([]);
  });

  test('alt_to is a sibling that inherits nothing, and the longest path wins', async () => {
    const { url, requests } = await startUpstream();
    const { get } = await startServer({
      'garden/backend.js': backend({ to: `${url}/all/$1` }),
      'garden/seeds/backend.js': backend({
        to: `${url}/seeds/$1`,
        wrap_jsonp_callback: true,
        alt_to: { photo: { to: `${url}/photo/$1` } },
      }),
    });
    expect((await get('/js/spice/garden/seeds/1')).text).toBe('ddg_spice_garden_seeds({"ok":true});');
    expect((await get('/js/spice/garden/photo/2')).text).toBe('{"ok":true}');
    await get('/js/spice/garden/seeds');
    await get('/js/spice/garden');
    expect(requests.map(({ url }) => url)).toEqual(['/seeds/1', '/photo/2', '/all/seeds', '/all/']);
  });
});

describe('headers', () => {
  test('nothing of the reader goes upstream, and no cookie comes back', async () => {
    const { call, upstream } = await startProxy();
    upstream.respond = (_, response) => response.setHeader('set-cookie', 'id=1').end('1');
    const names = [
      'cookie',
      'referer',
      'origin',
      'user-agent',
      'authorization',
      'accept-language',
      'x-forwarded-for',
    ];
    const { headers } = await call('x', Object.fromEntries(names.map((name) => [name, 'reader'])));
    expect(Object.keys(upstream.requests[0].headers).sort()).toEqual([
      'accept',
      'accept-encoding',
      'connection',
      'host',
      'user-agent',
    ]);
    expect(JSON.stringify(upstream.requests)).not.toContain('reader');
    expect(headers['set-cookie']).toBeUndefined();
  });

  test.each([
    [{ 'X-Plot': 'bed {{ENV{BED}}}', 'User-Agent': '' }],
    [['X-Plot bed {{ENV{BED}}}', 'User-Agent ""']],
    [['X-Plot: "bed 4"', 'User-Agent']],
  ])('%j sets one and removes one', async (headers) => {
    const { call, upstream } = await startProxy({ headers }, { env: { BED: '4' } });
    await call();
    expect(upstream.requests[0].headers['x-plot']).toBe('bed 4');
    expect(upstream.requests[0].headers['user-agent']).toBeUndefined();
  });
});

describe('post_body', () => {
  const text = 'é","admin":true,"x":"\\\n</q>&a=$1';
  async function post(post_body, argument = text) {
    const { call, upstream } = await startProxy({ post_body });
    await call(escapeArgument(argument));
    expect(upstream.requests[0].method).toBe('POST');
    return { body: upstream.requests[0].body, type: upstream.requests[0].headers['content-type'] };
  }

  test('an argument stays one JSON value', async () => {
    const { body, type } = await post('{"q":"is $1","bare":$1,"graph":"{ find(q: \\"$1\\") }"}');
    expect(JSON.parse(body)).toEqual({
      q: `is ${text}`,
      bare: text,
      graph: `{ find(q: ${JSON.stringify(text)}) }`,
    });
    expect(type).toBe('application/json');
    expect((await post('{"n":$1}', '-1.5')).body).toBe('{"n":-1.5}');
  });

  test('an argument stays one form field, or XML text', async () => {
    expect([...new URLSearchParams((await post('q=$1')).body)]).toEqual([['q', text]]);
    expect((await post('<q>$1</q>', '</q>&')).body).toBe('<q>&#60;/q&#62;&#38;</q>');
  });

  test('calls that differ only in how they split do not share a reply', async () => {
    const { call, upstream } = await startProxy({ to: '/', from: '(.+)/(.+)', post_body: '["$1","$2"]' });
    for (const args of ['x/yz', 'xy/z', 'x/yz']) await call(args);
    expect(upstream.requests.map(({ body }) => body)).toEqual(['["x","yz"]', '["xy","z"]']);
  });
});

describe('keys', () => {
  const env = { KEY: 'plum+stone/77', TOKEN: 'quince-pip-88' };
  const attributes = { to: '/?key={{ENV{KEY}}}&q=$1', headers: { Authorization: 'Bearer {{ENV{TOKEN}}}' } };

  test('reach the upstream, but not a browser even when the upstream repeats them', async () => {
    const { call, upstream } = await startProxy(attributes, { env });
    upstream.respond = ({ url, headers }, response) =>
      response.end(
        JSON.stringify({ url, next: encodeURIComponent(env.KEY), [headers.authorization]: 1 }).replace(
          'stone/',
          'stone\\/',
        ),
      );
    expect((await call()).text).toBe('ddg_spice_seeds({"url":"/?key=***&q=x","next":"***","Bearer ***":1});');
    expect(upstream.requests[0]).toMatchObject({
      url: `/?key=${env.KEY}&q=x`,
      headers: { authorization: `Bearer ${env.TOKEN}` },
    });
  });

  test('stay out of the log, even with queries in it', async () => {
    const { call, upstream, log } = await startProxy(attributes, { env, logQueries: true });
    upstream.respond = ({ url }, response) => response.end(`Bad key in ${url}`);
    await call('kale');
    expect(log()).toContain('/?key=***&q=kale');
    expect(log()).not.toMatch(/plum|quince/);
  });

  test('an address may come from the environment, and its password becomes a header', async () => {
    const { host, url, requests } = await startUpstream();
    const { get, service } = await startServer(
      { 'seeds/backend.js': backend({ to: '{{ENV{API}}}/$1' }) },
      { env: { API: `http://ann:p%40ss@${host}/hook/abc` } },
    );
    await get('/js/spice/seeds/x');
    expect(requests).toMatchObject([
      { url: '/hook/abc/x', headers: { authorization: `Basic ${btoa('ann:p@ss')}` } },
    ]);
    expect(shownUrl(service.resolve('/js/spice/seeds/x'))).toBe(`${url}/***/x`);
  });

  test('a missing one is named at start-up', async () => {
    const { log } = await startProxy(attributes, { env: { KEY: env.KEY } });
    expect(log()).toContain('the key TOKEN is not set');
    expect(log()).not.toContain('the key KEY');
  });
});

describe('redirects', () => {
  test('are followed on the same host', async () => {
    const { call, upstream } = await startProxy({ post_body: 'q=$1' });
    const moves = { '/?q=x': [307, '/b'], '/b': [303, `${upstream.url}/c`] };
    upstream.respond = ({ url }, response) => {
      const [status = 200, location = ''] = moves[url] ?? [];
      response.writeHead(status, { location }).end('1');
    };
    expect((await call()).text).toBe('ddg_spice_seeds(1);');
    expect(upstream.requests.map(({ method, body }) => method + body)).toEqual(['POSTq=x', 'POSTq=x', 'GET']);
  });

  test('do not lead to another, or round in a circle', async () => {
    const [{ call, upstream, log }, other] = [await startProxy(), await startUpstream()];
    for (const location of [other.url, `//${other.host}/`, 'http://[', '/again']) {
      upstream.respond = (_, response) => response.writeHead(302, { location }).end();
      expect((await call()).text).toBe('ddg_spice_seeds();');
    }
    expect(other.requests).toEqual([]);
    expect(log()).toMatch(/redirected to another host[^]*redirected more than 5 times/);
  });
});
