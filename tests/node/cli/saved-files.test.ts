import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCases } from '../../../src/node/compile/cases';
import { readJson } from '../../../src/node/compile/read-text';
import { readEnvFile } from '../../../src/node/server/env-file';
import { loadSite } from '../../../src/node/server/site/site';
import { writeFolder } from '../../plugin-folder';

const FILES = {
  '.env': '# Clés\nKEY="clé"\n',
  'marées/marées.ts': 'function ddg_spice_marées(a: string) {\n  return `Été\n${a}`;\n}\n',
  'marées/marées.css': ".été::before {\n  content: '潮';\n}\n",
  'marées/content.handlebars': '<pre>Été\n{{a}} 🌊</pre>\n',
  'marées/words.ts': "export default 'marée';\n",
  'marées/backend.ts':
    "import word from './words';\nexport default { triggers: { start: word }, handle: () => 1 };\n",
  'marées/sample.json': '{\n  "port": "Århus"\n}\n',
  'marées/cases.json': '[\n  { "query": "marée Århus" }\n]\n',
};

const crlf = (text) => text.replaceAll('\n', '\r\n');
const utf16 = (text) => Buffer.from(crlf(text), 'utf16le');

async function load(save = (text) => text, rename = (name) => name) {
  const dir = writeFolder(
    Object.fromEntries(Object.entries(FILES).map(([name, text]) => [rename(name), save(text)])),
  );
  const { plugins, errors } = await loadSite({ dir });
  expect(errors).toEqual([]);
  const { compiled, backend, folder } = plugins.get('marées');
  const [{ query, response, line }] = readCases(folder.dir);
  const { script, stylesheet } = compiled;
  const { triggers } = backend.attributes;
  return { script, stylesheet, triggers, query, response, line, keys: readEnvFile(join(dir, '.env')) };
}

test('clean files are read as written', async () => {
  expect(await load()).toEqual({
    script: expect.stringContaining('Été\\n'),
    stylesheet: expect.stringContaining('潮'),
    triggers: { start: 'marée' },
    query: 'marée Århus',
    response: { port: 'Århus' },
    line: 2,
    keys: { KEY: 'clé' },
  });
});

test.each(
  Object.entries({
    'a byte-order mark': (text) => `\ufeff${text}`,
    CRLF: crlf,
    CR: (text) => text.replaceAll('\n', '\r'),
    'UTF-16 LE': (text) => utf16(`\ufeff${text}`),
    'UTF-16 BE': (text) => utf16(`\ufeff${text}`).swap16(),
    'UTF-16 with no mark': utf16,
  }),
)('files with %s give the same result', async (_, save) => {
  expect(await load(save)).toEqual(await load());
});

test('names whose accents are stored apart give the same result', async () => {
  expect(await load(undefined, (name) => name.normalize('NFD'))).toEqual(await load());
});

test.each([
  [Buffer.from('[\n"é"]', 'latin1'), '2: this is not valid UTF-8'],
  ['', '1: the file is empty'],
  ['[1,\n]', '2: broken JSON at column 1: remove the comma before this ]'],
  ['{"a": 1,\n }', '2: broken JSON at column 2: remove the comma before this }'],
  ['// note\n[]', '1: broken JSON at column 1: JSON cannot have comments'],
  ['{\n  “a”: 1}', '2: broken JSON at column 3: JSON needs straight double quotes'],
  ['[\u00a01]', '1: broken JSON at column 2: this is a no-break space'],
])('the JSON %j is refused with its place and cause', (content, message) => {
  const file = join(writeFolder({ 'sample.json': content }), 'sample.json');
  expect(() => readJson(file)).toThrow(`${file}:${message}`);
});

test.each([
  ['data.json', utf16('\ufeff{}'), '1: Node imports JSON only as UTF-8'],
  ['data.json', '{\n"a": 1,}', '2: broken JSON at column 8'],
  ['data.ts', Buffer.from("\nexport default 'é';", 'latin1'), '2: this is not valid UTF-8'],
  ['data.ts', '\nexport default (;', '2: Unexpected token'],
])('a fault in an imported %s is reported there', async (name, content, message) => {
  const dir = writeFolder({
    'a/backend.ts': `import data from './${name}';\nexport default data;`,
    [`a/${name}`]: content,
  });
  const { errors } = await loadSite({ dir });
  expect(errors[0].error.message).toContain(`${join(dir, 'a', name)}:${message}`);
});

test('curly quotes do not become part of a key', () => {
  const file = join(writeFolder({ '.env': '\nKEY=“abc”' }), '.env');
  expect(() => readEnvFile(file)).toThrow('.env:2: KEY has curly quotes');
});
