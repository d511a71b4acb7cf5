import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRecords } from '../../../src/node/data/read/records';
import { serve } from './support';

const CSV = 'term,definition\nCafé,"Costs €2, says ""Jo"".\nDaily."\n';
const serveTable = (content, settings = {}, name = 'terms.csv') =>
  serve({ [name]: content, 'source.json': JSON.stringify(settings) });
const WINDOWS_1252 = Buffer.from(CSV.replace('€', '\x80'), 'latin1');

test.each([
  ['as written', CSV],
  ['with a mark and Windows line ends', `\ufeff${CSV.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\ufeff${CSV}`, 'utf16le')],
  ['in UTF-16 with no mark', Buffer.from(CSV, 'utf16le').swap16()],
  ['in the code page that it is said to have', WINDOWS_1252, { encoding: 'windows-1252' }],
  ['with accents apart', CSV.normalize('NFD')],
  ['with semicolons', `sep=;\n${CSV.replace(/,(?! )/g, ';')}`],
  ['with tabs', CSV.replace(/,(?! )/g, '\t'), {}, 'terms.tsv'],
  ['with a title and empty rows', `Our terms, 2024\n\n,\n${CSV.replace('\n', '\n,\n\n')}`],
  ['with another header', CSV.replace('term,definition', ' QUESTION , "Answer",,')],
  [
    'with columns of its own',
    CSV.replace('term,definition', 'Wort,Sinn'),
    { columns: { title: 'wort', text: 'Sinn' } },
  ],
  [
    'as JSON Lines',
    '\n{"Term":"Café","definition":"Costs €2, says \\"Jo\\".\\nDaily."}\n',
    {},
    'terms.jsonl',
  ],
])('a table %s gives the same answer', async (_, content, settings?, name?) => {
  const { ask, problems } = await serveTable(content, settings, name);
  expect([(await ask('café?')).data.body, problems()]).toEqual([
    'Costs €2, says &quot;Jo&quot;.<br>Daily.',
    [],
  ]);
});

test.each([
  [WINDOWS_1252, /^terms.csv:2: this is not valid UTF-8.*"encoding"/],
  ['Country,Capital\nPeru,Lima\n', /^terms.csv:1: there is no title column.*"columns"/],
  ['PK\x03\x04...', /^terms.csv:1: this is a workbook/],
  ['\n', /^terms.csv:1: the file is empty/],
  ['term,definition\n', /^terms.csv:1: this has no rows/],
  [CSV, /^terms.csv:1: there is no column "Link"/, { columns: { url: 'Link' } }],
])('a table that cannot be read says why: %#', async (content, message, settings?) => {
  expect((await serveTable(content, settings)).problems()).toEqual([expect.stringMatching(message)]);
});

test('each bad row is reported with its line, and the rest load', async () => {
  const rows = [
    'term,definition',
    'a,"never closed',
    'b,Fine.',
    'c,one, two',
    ',No term.',
    'd,',
    'e,"Quoted" at first.',
  ];
  const { ask, titleOf, problems } = await serveTable(rows.join('\n'));
  expect(problems()).toEqual([
    expect.stringMatching(/^terms.csv:2: a quote is not closed/),
    expect.stringMatching(/^terms.csv:4: this has 3 cells, and the header 2/),
    'terms.csv:5: this has no title.',
    'terms.csv:6: "d" has nothing to show.',
  ]);
  expect([await titleOf('b'), (await ask('e')).data.body]).toEqual(['b', '&quot;Quoted&quot; at first.']);
});

test('has aliases, links, further columns, and a list for a term that comes twice', async () => {
  const { ask } = await serveTable(
    'name,text,aliases,url,Owner\nVPN,<b>Ask</b> IT.,tunnel; remote access,https://a.example/,Kim\nPR,Pull request.\nPR,Press.\n',
    { name: 'Staff', triggers: ['what is'] },
  );
  expect(await ask('What is remote access?')).toMatchObject({
    name: 'Staff',
    data: { title: 'VPN', body: '&lt;b&gt;Ask&lt;/b&gt; IT.', facts: [{ label: 'Owner', value: 'Kim' }] },
    meta: { sourceUrl: 'https://a.example/' },
  });
  expect((await ask('what is pr')).data.items.map(({ description }) => description)).toEqual([
    'Pull request.',
    'Press.',
  ]);
  expect(await ask('vpn')).toBeUndefined();
});

test('JSON Lines that were saved as an array load', async () => {
  const { titleOf } = await serveTable(
    '[\n  {\n    "term": "Tide",\n    "text": "Rises."\n  }\n]',
    {},
    'terms.jsonl',
  );
  expect(await titleOf('tide')).toBe('Tide');
});

test('a FAQ can be searched as full text', async () => {
  const { titleOf } = await serveTable('question,answer\nHow do I reset my password?,Ask IT.\n', {
    full_text: true,
  });
  expect(await titleOf('password resets')).toBe('How do I reset my password?');
});

test('any cells that are quoted as a spreadsheet does come back', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a,"\n ;'), maxLength: 6 });
  const quote = (text) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const comesBack = (table) => {
    const lines = table
      .flatMap((cells) => cells.map(quote).join().split('\n'))
      .map((text, line) => ({ text, line }));
    expect([...readRecords(lines.values(), ',', () => {})].map(({ cells }) => cells)).toEqual(table);
  };
  fc.assert(fc.property(fc.array(fc.array(cell, { minLength: 1 })), comesBack), { seed: 14 });
});

test('the width of a letter does not count', async () => {
  const { titleOf } = await serve({
    'source.json': '{}',
    'a.csv': 'term,text\nＧＰＳ,A fix.\nVHF,A radio.\n',
  });
  expect([await titleOf('gps'), await titleOf('ｖｈｆ？')]).toEqual(['ＧＰＳ', 'VHF']);
});

test('rows whose quotes never close are each reported, and a cell of two lines after them loads', async () => {
  const text = `term,text\n${'a","b\n'.repeat(3)}Tide,"In\nand out."\n`;
  const { ask, problems } = await serve({ 'source.json': '{}', 'a.csv': text });
  expect(problems().map((problem) => problem.split(': ')[0])).toEqual(['a.csv:2', 'a.csv:3', 'a.csv:4']);
  expect((await ask('tide')).data.body).toBe('In<br>and out.');
});
