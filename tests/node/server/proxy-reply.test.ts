import { brotliCompressSync, deflateRawSync, deflateSync, gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { sending, startProxy } from './support';

const JSON_TEXT = '{"bed":"Växjö €"}';

describe('reading the body', () => {
  const utf16 = (mark) => Buffer.from(mark + JSON_TEXT, 'utf16le');

  test.each([
    ['gzip', gzipSync(JSON_TEXT), { 'content-encoding': 'gzip' }],
    ['undeclared gzip', gzipSync(JSON_TEXT), {}],
    ['deflate', deflateSync(JSON_TEXT), { 'content-encoding': 'deflate' }],
    ['raw deflate', deflateRawSync(JSON_TEXT), { 'content-encoding': 'Deflate' }],
    ['gzip, then Brotli', brotliCompressSync(gzipSync(JSON_TEXT)), { 'content-encoding': 'gzip, br' }],
    ['identity', JSON_TEXT, { 'content-encoding': 'identity' }],
    [
      'a mark that overrules the charset',
      `\ufeff${JSON_TEXT}`,
      { 'content-type': 'text/plain; charset=latin1' },
    ],
    ['marked UTF-16LE', utf16('\ufeff'), {}],
    ['marked UTF-16BE', utf16('\ufeff').swap16(), {}],
    ['declared UTF-16', utf16(''), { 'content-type': 'application/json; charset="UTF-16"' }],
    [
      'windows-1252',
      Buffer.from(JSON_TEXT.replace('€', '\x80'), 'latin1'),
      { 'content-type': 'text/json;charset=windows-1252' },
    ],
    ['an unknown charset', JSON_TEXT, { 'content-type': 'text/json; charset=unheard-of' }],
    ['JSONP', `any.name (\n${JSON_TEXT}\n);\n`, {}],
    ['guarded JSONP', `/**/ typeof cb === 'function' && cb(${JSON_TEXT})`, {}],
  ])('%s', async (_, body, headers) => {
    const { call, upstream } = await startProxy();
    upstream.respond = sending(body, headers);
    expect(await call()).toMatchObject({
      status: 200,
      text: `ddg_spice_seeds(${JSON_TEXT});`,
      headers: {
        'content-type': 'application/javascript; charset=utf-8',
        'access-control-allow-origin': '*',
      },
    });
  });
});

describe('markup that names its own encoding', () => {
  const prolog = (name) => `<?xml version="1.0" encoding='${name}'?><a>Zürich</a>`;

  test.each([
    [prolog('ISO-8859-1'), 'latin1', 'text/xml'],
    [prolog('ISO-8859-1'), 'latin1', 'text/xml; charset=unheard-of'],
    [prolog('ISO-8859-1'), 'utf8', 'text/xml; charset=utf-8'],
    [prolog('UTF-16'), 'utf8', 'text/xml'],
    [prolog('UTF-16'), 'utf16le', 'text/xml'],
    [prolog('unheard-of'), 'utf8', 'text/xml'],
    ['<!doctype html><meta charset=windows-1252>Zürich', 'latin1', 'text/html'],
    [
      '<html><meta http-equiv="Content-Type" content="text/html; charset=latin1">Zürich',
      'latin1',
      'text/html',
    ],
    ['{"a":"<meta charset=latin1>Zürich"}', 'utf8', 'text/plain'],
  ])('%s in %s, as %s', async (text, encoding, type) => {
    const { call, upstream } = await startProxy({ wrap_jsonp_callback: false, wrap_string_callback: true });
    upstream.respond = sending(Buffer.from(text, encoding), { 'content-type': type });
    expect((await call()).text).toBe(`ddg_spice_seeds(${JSON.stringify(text)});`);
  });
});

describe('long numbers', () => {
  test.each([
    '{"id":1234567890123456789}',
    '9007199254740993',
    '[-9007199254740993,0.12345678901234567890123,1e400,1E-400,7]',
    '{"1234567890123456789":"a \\"b\\":1234567890123456789","n":[12345678901234567890123456]}',
  ])('%s keeps its digits', async (json) => {
    const { call, upstream } = await startProxy();
    upstream.respond = sending(`cb( ${json} )`);
    expect((await call()).text).toBe(`ddg_spice_seeds(${json});`);
  });

  test('do not let a key or __proto__ through', async () => {
    const env = { KEY: '98765432109876543210' };
    const { call, upstream } = await startProxy({ to: '/?k={{ENV{KEY}}}' }, { env });
    upstream.respond = sending(`{"k": ${env.KEY}, "__proto__": 1, "id":\n 1234567890123456789}`);
    expect((await call()).text).toBe('ddg_spice_seeds({"k":"***","id":1234567890123456789});');
  });
});

describe('writing the reply', () => {
  test.each([
    [{ wrap_jsonp_callback: false }, '[ 1 ]', '[1]', 'json'],
    [{ wrap_jsonp_callback: false }, 'cb([1])', '[1]', 'json'],
    [{ wrap_jsonp_callback: false, content_type_javascript: true }, '[1]', '[1]', 'javascript'],
    [
      { wrap_jsonp_callback: false, to: '/?cb={{callback}}' },
      'ddg_spice_seeds([1])',
      'ddg_spice_seeds([1]);',
      'javascript',
    ],
    [{ to: '/?cb={{callback}}' }, 'ddg_spice_seeds([1])', 'ddg_spice_seeds([1]);', 'javascript'],
    [{ to: '/?cb={{callback}}_$1' }, 'ddg_spice_seeds_x(null)', 'ddg_spice_seeds_x(null);', 'javascript'],
    [
      { wrap_jsonp_callback: 0, wrap_string_callback: 1 },
      'a "b"\n',
      'ddg_spice_seeds("a \\"b\\"\\n");',
      'javascript',
    ],
    [{}, '"\u2028</script>"', 'ddg_spice_seeds("\\u2028\\u003c/script>");', 'javascript'],
    [{}, '[{"\\u005f_proto__":{"a":1},"b":2}]', 'ddg_spice_seeds([{"b":2}]);', 'javascript'],
  ])('%j turns %j into %j', async (attributes, body, text, type) => {
    const { call, upstream } = await startProxy(attributes);
    upstream.respond = sending(body);
    expect(await call()).toMatchObject({
      text,
      headers: { 'content-type': `application/${type}; charset=utf-8` },
    });
  });

  test("an argument cannot put code in the callback's name", async () => {
    const { call } = await startProxy({ to: '/?cb={{callback}}_$1' });
    expect((await call('x(),alert')).status).toBe(400);
  });

  test('a long reply is compressed for a client that asks', async () => {
    const { call, upstream } = await startProxy();
    const json = JSON.stringify(Array(500).fill('seed'));
    upstream.respond = sending(json);
    expect(gunzipSync((await call('x', { 'accept-encoding': 'br, gzip' })).bytes).toString()).toContain(json);
    expect((await call('x', { 'accept-encoding': 'gzip;q=0' })).text).toContain(json);
  });

  test('error_fallback stands in for a 404 only', async () => {
    const { call, upstream } = await startProxy({ error_fallback: 'No "such" seed' });
    upstream.respond = sending('gone', {}, 404);
    expect((await call()).text).toBe('ddg_spice_seeds({"fallback":"No \\"such\\" seed"});');
    upstream.respond = sending('oops', {}, 500);
    expect((await call()).text).toBe('ddg_spice_seeds();');
  });
});

describe('failures', () => {
  const tooLong = JSON.stringify('x'.repeat(300_000));
  const drip = (_, response) => {
    const timer = setInterval(() => response.write(' '), 10);
    response.on('close', () => clearInterval(timer));
  };
  const inChunks = (_, response) => response.write(tooLong) || response.end();

  describe.each([
    ['an error', sending('{}', {}, 500), 502, 'answered 500'],
    ['a refusal', sending('{}', {}, 429), 502, 'answered 429'],
    ['an empty body', sending('', {}, 204), 502, 'no data'],
    ['HTML', sending('<h1>Down</h1>'), 502, 'not JSON'],
    ['a script', sending('cb({});alert(1)'), 502, 'not JSON'],
    ['endless nesting', sending('['.repeat(100_000) + ']'.repeat(100_000)), 502, 'nested too deeply'],
    ['a long body', sending(tooLong, { 'content-length': tooLong.length }), 502, 'past the limit'],
    ['a long body in chunks', inChunks, 502, 'past the limit'],
    [
      'a body that inflates',
      sending(gzipSync(tooLong), { 'content-encoding': 'gzip' }),
      502,
      'past the limit',
    ],
    ['broken gzip', sending('{}', { 'content-encoding': 'gzip' }), 502, 'could not be decompressed'],
    ['a dropped connection', (request) => request.socket.destroy(), 502, 'connection to the upstream failed'],
    ['silence', () => {}, 504, 'timed out'],
    ['a body that never ends', drip, 504, 'timed out'],
  ])('%s', (_, respond, status, reason) => {
    const options = { maxBodyBytes: 250_000, upstreamTimeout: status === 504 ? 100 : 10_000 };

    test('calls the callback with no argument, and the log says why', async () => {
      const { call, upstream, log } = await startProxy({}, options);
      upstream.respond = respond;
      expect(await call('kale')).toMatchObject({
        status: 200,
        text: 'ddg_spice_seeds();',
        headers: { 'cache-control': 'no-store' },
      });
      expect(log()).toMatch(new RegExp(`"plugin":"seeds".*${reason}`));
      expect(log()).not.toContain('kale');
    });

    test(`is a ${status} from a plain JSON endpoint`, async () => {
      const { call, upstream } = await startProxy({ wrap_jsonp_callback: false }, options);
      upstream.respond = respond;
      const reply = await call();
      expect([reply.status, reply.json().error]).toEqual([status, expect.stringContaining(reason)]);
    });
  });

  test('upstream_timeouts.read limits each pause, not the total', async () => {
    const attributes = { upstream_timeouts: { read: '600ms' } };
    const { call, upstream, log } = await startProxy(attributes, { upstreamTimeout: 600_000 });
    upstream.respond = (request, response) => {
      drip(request, response);
      setTimeout(() => response.on('error', () => {}).end('1'), 900);
    };
    expect((await call('slow')).text).toBe('ddg_spice_seeds(1);');
    upstream.respond = (_, response) => response.write('[');
    expect((await call('stuck')).text).toBe('ddg_spice_seeds();');
    expect(log()).toContain('timed out while sending its reply');
  });
});

test.each([
  [1000, 3000, true],
  [3000, 1000, false],
])("with the server's limit at %i bytes, an endpoint's own of %i decides", async (general, own, fits) => {
  const { call, upstream } = await startProxy({ max_body_bytes: own }, { maxBodyBytes: general });
  const json = JSON.stringify('x'.repeat(2000));
  upstream.respond = sending(gzipSync(json), { 'content-encoding': 'gzip' });
  expect((await call()).text).toBe(`ddg_spice_seeds(${fits ? json : ''});`);
});
