import { expect, test } from 'vitest';
import { serve } from './support';

async function serveTable(content, name = 'terms.csv', settings = {}) {
  const served = await serve({ [name]: content, 'source.json': JSON.stringify(settings) });
  const bodiesOf = (...queries) =>
    Promise.all(queries.map(async (query) => (await served.ask(query))?.data.body));
  return { ...served, bodiesOf };
}

test.each([
  'Terms,Definitions',
  'Begriff;Erklärung',
  'Terme;Définition',
  '术语,定义',
  'Term(s) *,"Definition\n"',
  'Name,Sailing glossary\nterm,definition',
  'Title,Sailing glossary\nAuthor,Kim\n,\nterm,definition',
  'Name,Sailing glossary\nDescription,Words\nterm,definition,notes',
])('the real header is taken, and no row that looks like one: %j', async (header) => {
  const rows = '\nanchor,Holds.\nkey,An island.\nName,On the stern.\nmast,Tall.\n';
  const { bodiesOf, problems } = await serveTable(
    header + rows.replaceAll(',', header.includes(';') ? ';' : ','),
  );
  expect(await bodiesOf('anchor', 'key', 'name', 'mast')).toEqual([
    'Holds.',
    'An island.',
    'On the stern.',
    'Tall.',
  ]);
  expect([await bodiesOf('term', 'author'), problems()]).toEqual([[undefined, undefined], []]);
});

test('a row that names two roles stays a row', async () => {
  const { bodiesOf } = await serveTable('term,definition\nanchor,Holds.\nword,meaning\n');
  expect(await bodiesOf('anchor', 'word')).toEqual(['Holds.', 'meaning']);
});

test.each(['Exported,2024-05-01\n', 'Staff, by floor\n\n', 'Title,Staff,\n'])(
  'a header that names only a title is found below %j',
  async (notes) => {
    const { ask } = await serveTable(`${notes}Name,Phone,Room\nKim,12,3\n`);
    expect((await ask('kim')).data.facts[0]).toEqual({ label: 'Phone', value: '12' });
  },
);

test.each([
  'Sana,Selitys\nanchor,Holds.\nkey,An island.\nmast,Tall.\n',
  'Sana,Selitys,Muu\nanchor,Holds.,1\nkey,An island.\nmast,Tall.,2\n',
  'Sana;Selitys\na;b\nName, first;c\nd;e\n',
])('below a header that is not known, no row stands in for it: %j', async (content) => {
  expect((await serveTable(content)).problems()).toEqual([
    expect.stringMatching(/^terms.csv:1: there is no title column/),
  ]);
});

test('a table keeps its header, though a better one follows its rows', async () => {
  const rows = [...'abcdef'].map((name) => `${name},12\n`).join('');
  const { titleOf } = await serveTable(`Name,Phone\n${rows}\nTerm,Definition\n`);
  expect(await titleOf('a')).toBe('a');
});

test('in TSV, stray quotes are text, and a quoted cell may still have two lines', async () => {
  const rows = [
    'term\ttext',
    'ditto\t"',
    'foot\tTwelve.',
    'inch\t1"',
    'mark\t"',
    '2"\tA nail.',
    'tide\t"In\nout."',
    'say\t"Hi',
  ];
  const { bodiesOf, problems } = await serveTable(rows.join('\n'), 'terms.tsv');
  expect([await bodiesOf('ditto', 'foot', 'inch', 'mark', '2"', 'tide', 'say'), problems()]).toEqual([
    ['&quot;', 'Twelve.', '1&quot;', '&quot;', 'A nail.', 'In<br>out.', '&quot;Hi'],
    [],
  ]);
});

test('in CSV, stray quotes that make one cell of several rows are reported', async () => {
  const { bodiesOf, problems } = await serveTable('term,text\nditto,"\nfoot,Twelve.\ninch,1"\nmast,Tall.\n');
  expect([await bodiesOf('ditto', 'mast'), problems()]).toEqual([
    [undefined, 'Tall.'],
    [expect.stringMatching(/^terms.csv:2: a quote makes one cell of the rows below it/)],
  ]);
});

test('JSON Lines keep their digits, and an object in place of a text is reported', async () => {
  const lines = [
    '{"term":"card","text":12345678901234567890}',
    '{"term":3.10,"text":"Says \\"n\\": 1.50, twice."}',
    '{"term":"tide","text":{"en":"Rises."},"Owner":"Kim"}',
  ];
  const { bodiesOf, problems } = await serveTable(lines.join('\n'), 'terms.jsonl');
  expect(await bodiesOf('card', '3.10')).toEqual([
    '12345678901234567890',
    'Says &quot;n&quot;: 1.50, twice.',
  ]);
  expect(problems()).toEqual([expect.stringMatching(/^terms.jsonl:3: "text" holds an object/)]);
});
