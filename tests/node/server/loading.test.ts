import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readEnvFile } from '../../../src/node/server/env-file';
import { shownUrl } from '../../../src/node/server/proxy/call';
import { writeFiles, writeFolder } from '../../plugin-folder';
import { backend, startProxy, startServer } from './support';

const goodie = (word, answer) => `import { defineGoodie } from 'spice-runtime/server';
export default defineGoodie({ triggers: { start: '${word}' }, handle: () => ${answer} });`;
const titleOf = async (ask, query) => (await ask(query))[0]?.structuredAnswer.data.title;

describe('loading a back end', () => {
  const source = goodie('grow', "'grön'").replaceAll('\n', '\r\n');

  test.each([
    ['backend.ts', `\ufeff${source}`],
    ['backend.mjs', Buffer.from(`\ufeff${source}`, 'utf16le')],
    ['backend.js', `await Promise.resolve();\n${source}`],
    ['backend.js', "module.exports = { triggers: { start: 'grow' }, handle: () => 'grön' };"],
  ])('%s, form %#', async (file, content) => {
    const { ask } = await startServer({ [`grow/${file}`]: content });
    expect(await titleOf(ask, 'grow')).toBe('grön');
  });

  const withAttribute = (line) => `export default {\n  to: 'https://example.org/$1',\n  ${line},\n};`;
  const withTo = (to) => `export default {\n\n  to: '${to}',\n};`;

  test.each([
    ['export default {\n\n  a: ]\n};', 3, 'Unexpected token'],
    ['type T = 1;\n\n\nnull.x;', 4, 'Cannot read'],
    ["\nimport './absent';", 2, 'Cannot find module'],
    ['export const other = 1;', undefined, 'export default'],
    [withAttribute('cache: 1'), 3, '"cache" is not known'],
    [withAttribute("from: '('"), 3, '"from" is not a valid pattern'],
    [withAttribute("proxy_cache_valid: '200 1 day'"), 3, '"proxy_cache_valid" must be'],
    [withAttribute("headers: { 'a b': '1' }"), 3, '"headers" has a character'],
    [withAttribute('wrap_string_callback: 1, wrap_jsonp_callback: 1'), 3, 'Keep one'],
    [withAttribute("alt_to: { more: {\nto: 'example.org' } }"), 4, '"alt_to.more.to" must be a URL'],
    [withAttribute("alt_to: { faulty: { to: 'https://example.org' } }"), 3, 'declares faulty'],
    [withTo('https://$1.example.org/'), 3, 'argument in its host'],
    [withTo('https://example.org$1'), 3, 'argument in its host'],
    [withTo('https://example.org/$2'), 3, 'no such group'],
    [withTo('https://example.org/{{calback}}'), 3, 'has {{calback}}'],
    [withTo('{{ENV{API}}}/$1'), 3, 'Not set: API'],
  ])('fault %# is reported with its place, and the other plugins work', async (content, line, reason) => {
    const { ask, dir, service, log } = await startServer({
      'faulty/backend.ts': content,
      'grow/backend.ts': source,
    });
    const error = {
      name: 'SourceError',
      file: join(dir, 'faulty/backend.ts'),
      line,
      reason: expect.stringContaining(reason),
    };
    expect(service.site.errors).toMatchObject([{ plugin: 'faulty', error }]);
    expect(log()).toContain('faulty/backend.ts');
    expect(await titleOf(ask, 'grow')).toBe('grön');
  });

  test('a plugin whose script does not compile gives no answers', async () => {
    const { ask, service } = await startServer({ 'grow/backend.ts': source, 'grow/grow.js': '\nfunction (' });
    expect(service.site.errors).toMatchObject([{ plugin: 'grow', error: { line: 2 } }]);
    expect(await ask('grow')).toEqual([]);
  });

  test('a trigger with a capital gets a warning', async () => {
    expect((await startServer({ 'grow/backend.ts': goodie('RHS', 1) })).log()).toContain(
      "'RHS', which can never fire",
    );
  });
});

test('a reload picks up edits, imports and new plugins', async () => {
  const imports = "import { a } from './part';\nimport data from './data.json';\n";
  const version = (word, n) => ({
    'grow/backend.mjs': imports + goodie(word, "[a, data.b, ''].join()"),
    'grow/part.ts': `export const a: number = ${n};`,
    'grow/data.json': `{"b":${n}}`,
  });
  const { ask, get, dir, service } = await startServer({
    'package.json': '{"type":"module"}',
    ...version('ivy', 1),
  });
  expect(await titleOf(ask, 'ivy')).toBe('1,1,');
  writeFiles(dir, { ...version('yew', 2), 'late/late.js': 'var late;' });
  await service.reload();
  expect([await titleOf(ask, 'ivy'), await titleOf(ask, 'yew')]).toEqual([undefined, '2,2,']);
  expect((await get('/late.js')).text).toContain('var late;');
});

test('a trace says why each plugin did or did not answer', async () => {
  const { service } = await startServer({
    'a/backend.ts': goodie('other', 1),
    'b/backend.ts': goodie('grow', null),
    'c/backend.ts': goodie('grow', 'null.x'),
    'd/backend.ts': goodie('grow', "['x', { is_unsafe: true }]"),
    'e/backend.ts': goodie('grow', 1),
    'f/backend.ts': goodie('grow', 1),
  });
  expect(await service.trace('Grow kale', { first: true })).toMatchObject([
    { name: 'b', status: 'declined', trigger: 'Grow', remainder: 'kale' },
    { name: 'c', status: 'threw', error: { name: 'SourceError', line: 2 } },
    { name: 'd', status: 'unsafe' },
    { name: 'e', status: 'answered', answer: { answer: '1' } },
    { name: 'f', status: 'skipped' },
    { name: 'a', status: 'no trigger' },
  ]);
});

test('hooks see each upstream call, and can stand in for it', async () => {
  const events = [];
  const { call, upstream } = await startProxy(
    { to: '/?k={{ENV{KEY}}}&q=$1' },
    { env: { KEY: 'abc' } },
    {
      onUpstream: (event) => events.push(event),
      wrapUpstream: (next) => (request) =>
        next(request).catch(() => ({ status: 200, data: [7], source: 'sample' })),
    },
  );
  const { respond } = upstream;
  upstream.respond = (request) => request.socket.destroy();
  expect(await call()).toMatchObject({
    text: 'ddg_spice_seeds([7]);',
    headers: { 'spice-source': 'sample' },
  });
  upstream.respond = respond;
  expect((await call()).text).toBe('ddg_spice_seeds({"ok":true});');
  expect(events).toMatchObject([
    { response: { source: 'sample' } },
    { url: `${upstream.url}/?k=***&q=x`, response: { status: 200, data: { ok: true } }, error: undefined },
  ]);
});

describe('.env', () => {
  const read = (content) => readEnvFile(join(writeFolder({ '.env': content }), '.env'));

  test('is read however it was saved', () => {
    const text =
      '\ufeff# keys\r\nexport A = one#1 # note\r\n\r\nB="é \\"q\\" \\\\n\\n"\r\nC=\'a\\n # b\'\r\nD=';
    const variables = { A: 'one#1', B: 'é "q" \\n\n', C: 'a\\n # b', D: '' };
    expect([read(text), read(Buffer.from(text, 'utf16le'))]).toEqual([variables, variables]);
  });

  test.each(['plumstone', 'B="plumstone'])('a faulty line is named, but not quoted: %s', (line) => {
    expect(() => read(`A=1\n${line}`)).toThrow(/^(?!.*plumstone).*\.env:2: /);
  });

  test.each([
    ['# cl\xe9s', []],
    ['C=x # cl\xe9', []],
    ['C=cl\xe9', ['.env:2: the value of C is not valid UTF-8']],
    ['plumstone', ['.env:2: write this line as NAME=value']],
  ])('the Windows-1252 line %j costs no other key', async (line, errors) => {
    const { service } = await startServer({
      '.env': Buffer.from(`A=one\r\n${line}\r\nB=two`, 'latin1'),
      'seeds/backend.js': backend({ to: 'https://example.org/{{ENV{A}}}/{{ENV{B}}}' }),
    });
    expect(service.resolve('/js/spice/seeds/').target).toBe('/one/two');
    expect(service.site.errors.map(({ error }) => error.message)).toEqual(
      errors.map((error) => expect.stringContaining(error)),
    );
  });

  test('gives keys that the environment does not', async () => {
    const { service } = await startServer(
      {
        '.env': 'A=file\nB=file',
        'seeds/backend.js': backend({ to: 'https://example.org/{{ENV{A}}}/{{ENV{B}}}' }),
      },
      { env: { B: 'shell' } },
    );
    const call = service.resolve('/js/spice/seeds/');
    expect([call.target, shownUrl(call)]).toEqual(['/file/shell', 'https://example.org/***/***']);
  });
});
