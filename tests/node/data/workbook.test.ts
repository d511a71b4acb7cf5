import AdmZip from 'adm-zip';
import { expect, test } from 'vitest';
import { serve } from './support';

const relations = (...all) =>
  `<Relationships>${all.map(([id, type, target, more = '']) => `<Relationship Id="${id}" Type="http://a.example/${type}" Target="${target}" ${more}/>`).join('')}</Relationships>`;
const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (...cells) =>
  `<row>${cells.map((cell) => (cell.startsWith('<') ? cell : text(cell))).join('')}</row>`;
const sheet = (rows, before = '', after = '') =>
  `<worksheet>${before}<sheetData>${rows.join('')}</sheetData>${after}</worksheet>`;
const HEADER = row('term', 'definition');

/** The parts of ECMA-376 that hold cells. A sheet whose name starts with `Secret` is hidden. */
function workbook(sheets: Record<string, string>, { settings = '', shared = '' } = {}) {
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, at) =>
      `<x:sheet name="${name}" r:id="s${at}" ${name.startsWith('Secret') ? 'state="hidden"' : ''}/>`,
  );
  const formats = [0, 14, 9, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join('');
  const parts = {
    '_rels/.rels': relations(['a', 'officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<x:workbook><x:workbookPr ${settings}/><x:sheets>${listed.join('')}</x:sheets></x:workbook>`,
    'xl/_rels/workbook.xml.rels': relations(
      ['t', 'sharedStrings', 'texts.xml'],
      ['u', 'styles', '/xl/styles.xml'],
      ...names.map((_, at) => [`s${at}`, 'worksheet', `${at}.xml`]),
    ),
    'xl/_rels/0.xml.rels': relations(['l', 'hyperlink', 'https://a.example/tide', 'TargetMode="External"']),
    'xl/texts.xml': `<sst>${shared}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="&quot;€&quot;#,##0.00"/></numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs>${formats}</cellXfs></styleSheet>`,
    ...Object.fromEntries(names.map((name, at) => [`xl/${at}.xml`, sheets[name]])),
  };
  const zip = new AdmZip();
  for (const [name, xml] of Object.entries(parts)) zip.addFile(name, Buffer.from(xml));
  return zip.toBuffer();
}

const serveBook = (book) => serve({ 'terms.xlsx': book, 'source.json': '{}' });

test('a cell reads as Excel shows it', async () => {
  const cases = [
    ['<c t="s"><v>0</v></c>', 'In and\nout'],
    ['<c s="1"><v>45292</v></c>', '2024-01-01'],
    ['<c s="2"><v>0.15</v></c>', '15%'],
    ['<c s="3"><v>501</v></c>', '00501'],
    ['<c s="4"><v>1250.5</v></c>', '€1,250.50'],
    ['<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>', '0.3'],
    ['<c><v>123456789012345</v></c>', '123456789012345'],
    ['<c t="b"><v>1</v></c>', 'TRUE'],
    ['<c t="str"><f>A1</f><v>a &amp; b</v></c>', 'a & b'],
  ];
  const rows = [
    row('term', ...cases.map((_, at) => `fact ${at}`)),
    row('tide', ...cases.map(([cell]) => cell)),
  ];
  const shared = '<si><r><t>In </t></r><r><t>and_x000D_\nout</t></r><rPh><t>guide</t></rPh></si>';
  const { ask, problems } = await serveBook(workbook({ A: sheet(rows) }, { shared }));
  expect((await ask('tide')).data.facts.map(({ value }) => value)).toEqual(cases.map(([, shown]) => shown));
  expect(problems()).toEqual([]);
});

test('days may count from 1904', async () => {
  const rows = [HEADER, row('day', '<c s="1"><v>1</v></c>')];
  const { ask } = await serveBook(workbook({ A: sheet(rows) }, { settings: 'date1904="1"' }));
  expect((await ask('day')).data.body).toBe('1904-01-02');
});

test('each sheet with a header is read, with its links and merged cells, and nothing that is hidden', async () => {
  const first = sheet(
    [row('Our terms'), row('term', 'Owner', 'Pay', 'link'), row('tide', 'Kim', '9', 'More'), row('ebb')],
    '<cols><col min="3" max="3" hidden="1"/></cols>',
    '<mergeCells><mergeCell ref="B3:B4"/></mergeCells><hyperlinks><hyperlink ref="D3" r:id="l"/></hyperlinks>',
  );
  const { ask, titleOf, problems } = await serveBook(
    workbook({
      Sea: first,
      Notes: sheet([row('Ask Kim.')]),
      Boat: sheet([HEADER, row('mast', 'Tall.', 'check this')]),
      Secret: sheet([HEADER, row('code', '1234')]),
    }),
  );
  const facts = [{ label: 'Owner', value: 'Kim' }];
  expect(await ask('tide')).toMatchObject({ data: { facts }, meta: { sourceUrl: 'https://a.example/tide' } });
  expect((await ask('ebb')).data.facts).toEqual(facts);
  expect([await titleOf('mast'), await titleOf('code'), problems()]).toEqual(['mast', undefined, []]);
});

test('a cell with an error, or a formula that was never worked out, is reported', async () => {
  const rows = [
    row('term', 'text', 'a', 'b'),
    row('tide', 'Rises.', '<c t="e"><v>#N/A</v></c>', '<c><f>A1</f></c>'),
  ];
  const { ask, problems } = await serveBook(workbook({ Sea: sheet(rows) }));
  expect([(await ask('tide')).data.facts, ...problems()]).toEqual([
    undefined,
    'terms.xlsx:2: in sheet "Sea", C2 holds the error #N/A, and is left empty.',
    expect.stringContaining('D2 has a formula with no saved value'),
  ]);
});

/** A workbook whose directory gives its sheet another size than it has. */
function declaring(size) {
  const book = workbook({ A: sheet([HEADER, row('tide', 'a'.repeat(100_000))]) });
  const [nameAt, sizeAt] = [46, 24];
  book.writeUInt32LE(size, book.lastIndexOf('xl/0.xml') - nameAt + sizeAt);
  return book;
}
const repeating = () =>
  workbook(
    { A: sheet([HEADER, row('a', '<c t="s"><v>0</v></c>').repeat(1100)]) },
    { shared: `<si><t>${'a'.repeat(100_000)}</t></si>` },
  );

test.each([
  ['unpacks to too much', () => declaring(2e9), /holds more than 100 MB/],
  ['unpacks to more than it says', () => declaring(500), /is damaged/],
  ['repeats one long text', repeating, /holds more than 100 MB/],
  [
    'declares entities',
    () => workbook({ A: `<!DOCTYPE a [<!ENTITY b "c">]>${sheet([HEADER])}` }),
    /document type/,
  ],
  ['is cut short', () => workbook({ A: sheet([HEADER]) }).subarray(0, 300), /is damaged/],
  ['has a password', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /has a password/],
  ['has no header', () => workbook({ A: sheet([row('Peru', 'Lima')]) }), /there is no title column/],
])('a workbook that %s is refused, with the cause', async (_, make, message) => {
  expect((await serveBook(make())).problems()).toEqual([expect.stringMatching(message)]);
});
