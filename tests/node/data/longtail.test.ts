import { expect, test } from 'vitest';
import { doc, serve, solr } from './support';

const RYE = doc({ title: 'Dark rye', paragraph: 'Fine.' });

test('tolerates what the generators wrote', async () => {
  const loose = `<doc><field name="title">Salt &amp; water</field><field name="odd"/>
    <field name="meta">{"url":"https://a.example/?a=1&b=2"}</field>
    <field name="paragraph"><p>In <b>markup</b></p></field></doc>`;
  const quoting = doc({ title: 'On XML', paragraph: '</doc> <!ENTITY x>', meta: 'no JSON', id: 7 });
  const { ask, problems } = await serve({
    'output.xml': `<!-- <doc> -->\n<?xml version="1.0"?><add>${loose}${quoting}`,
    'source.json': '{"url":"https://a.example/q/{id}"}',
  });
  expect(await ask('salt water')).toMatchObject({
    data: { title: 'Salt & water', body: '<p>In <b>markup</b></p>' },
    meta: { sourceUrl: 'https://a.example/?a=1&b=2' },
  });
  expect((await ask('on xml')).meta.sourceUrl).toBe('https://a.example/q/7');
  expect(problems()).toEqual([]);
});

test.each([
  ['is broken', '<doc><field name="title">A</b></doc>', 'broken XML'],
  ['names an entity', '<doc><field name="title">&secret;</field></doc>', 'undefined entity'],
  ['is nested too deep', `<doc>${'<a>'.repeat(100_000)}</doc>`, 'more than 20 deep'],
  ['is too long', doc({ title: 'A', paragraph: 'x'.repeat(2_000_000) }), 'longer than 500,000'],
  ['is never closed', '<doc><field name="title">A</field>', 'no </doc>'],
  ['has no title', doc({ paragraph: 'A' }), 'no title'],
])('a document that %s is reported, and the next loads', async (_, bad, cause) => {
  const { titleOf, problems } = await serve({ 'output.xml': solr(bad, RYE), 'source.json': '{}' });
  expect(problems()).toEqual([expect.stringMatching(new RegExp(`^output.xml:3: .*${cause}`))]);
  expect(await titleOf('rye dark')).toBe('Dark rye');
});

test('a file that declares entities is refused', async () => {
  const { problems } = await serve({ 'output.xml': `<!DOCTYPE add [\n<!ENTITY a "aa">]><add>${RYE}</add>` });
  expect(problems()).toEqual([expect.stringMatching(/^output.xml:2: this declares an entity/)]);
});

test('reads the encoding that the file declares', async () => {
  const xml = `<?xml version="1.0" encoding="ISO-8859-1"?><add>${doc({ title: 'Crème brûlée' })}</add>`;
  expect(await (await serve({ 'output.xml': Buffer.from(xml, 'latin1') })).titleOf('creme brulee')).toBe(
    'Crème brûlée',
  );
});

test('reads a JSON array, and reports an object that is broken', async () => {
  const json = `[\n{"title":"Braces } \\" {","paragraph":"A."},\n{"title":oops},\n{"title":"Dark rye","meta":{"srcUrl":"https://a.example/"}}]`;
  const { ask, titleOf, problems } = await serve({ 'output.json': json });
  expect([await titleOf('braces'), (await ask('dark rye')).meta.sourceUrl]).toEqual([
    'Braces } " {',
    'https://a.example/',
  ]);
  expect(problems()).toEqual([expect.stringMatching(/^output.json:3: broken JSON/)]);
});

test('the lowest p_count leads only among the documents that match', async () => {
  const song = (l4_sec, p_count) =>
    doc({ title: 'The Gulls', l2_sec: 'Lyrics', l4_sec, p_count, paragraph: 'La la.' });
  const { ask } = await serve({ 'output.xml': solr(song('Harbour', 20), song('Lighthouse', 21)) });
  expect((await ask('gulls lighthouse lyrics')).data.subtitle).toEqual(['Lyrics', 'Lighthouse']);
  expect((await ask('gulls lyrics')).data.subtitle).toEqual(['Lyrics', 'Harbour']);
});

test('a match below the fold is quoted above it, as text', async () => {
  const paragraph = `${'Filler words go here. '.repeat(30)}Rest the &lt;dough&gt; overnight somewhere cold.`;
  const { ask } = await serve({ 'output.xml': solr(doc({ title: 'Timing', paragraph })) });
  const { excerpt } = (await ask('resting dough overnight somewhere cold')).data;
  expect(excerpt).toMatch(/^… .*<mark>Rest<\/mark> the &lt;<mark>dough<\/mark>&gt;/);
});
