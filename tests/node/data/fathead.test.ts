import { expect, test } from 'vitest';
import { article, redirect, row, serve } from './support';

const LIBRARIES = {
  'build_docs/output.txt': ['Action', 'TaskGraphListener', 'std::sort', 'builder run']
    .map((title) => article(title))
    .join(''),
  'build_docs/trigger_words.txt': 'builder\n\n Builder API \nclass\n',
  'sea_docs/output.txt': article('Action'),
};

test.each([
  ['builder action', 'Action'],
  ['ACTION  builder api', 'Action'],
  ['sea action', 'Action'],
  ['builder run', 'builder run'],
  ['std::sort', 'std::sort'],
  ['class TaskGraphListener', 'TaskGraphListener'],
  ['action', undefined],
  ['class action', undefined],
  ['builders action', undefined],
  ['builder action builder', undefined],
])('among other sources, %j gives %s', async (query, title) => {
  expect(await (await serve(LIBRARIES)).titleOf(query)).toBe(title);
});

test('a source may say whether it needs its trigger, and needs none when it is served alone', async () => {
  const { askAll, titleOf } = await serve({
    ...LIBRARIES,
    'build_docs/source.json': '{"needs_trigger":true}',
    'sea_docs/source.json': '{"needs_trigger":false}',
  });
  expect((await askAll('action')).map(({ name }) => name)).toEqual(['Sea Docs']);
  expect([await titleOf('std::sort'), await titleOf('class action')]).toEqual([undefined, 'Action']);
  expect((await (await serve({ 'output.txt': article('Action') })).ask('action')).name).toBe('About');
});

test('an article has its picture, links and source, and each link is a search that answers', async () => {
  const more = {
    5: 'Sea life',
    7: '[[crab]]\\\\n[[Crabs|crab]]',
    9: 'See [https://a.example/ Atlas]',
    11: '[[Image:/eel.png]]',
    13: '/eel',
  };
  const { ask, titleOf } = await serve({
    'sea/output.txt':
      article('eel', '<p>A long fish.</p><pre>~~~</pre>', more) +
      article('crab', 'Walks.', { 5: 'Sea life' }),
    'sea/source.json':
      '{"src_name":"Fish Book","src_domain":"fish.example","src_info":"Animal","skip_abstract":1}',
  });
  const { data, meta } = await ask('sea eel');
  expect(meta).toEqual({ sourceName: 'Fish Book', sourceUrl: 'https://fish.example/eel' });
  expect(data).toMatchObject({ subtitle: ['Animal'], image: 'https://fish.example/eel.png' });
  expect(data.infoboxData.filter(({ label }) => label)).toEqual([
    { label: 'crab', url: '/?q=sea%20crab' },
    { label: 'Crabs', url: '/?q=sea%20crab' },
    { label: 'Sea life', url: '/?q=Sea%20life%20category' },
    { label: 'Atlas', url: 'https://a.example/' },
  ]);
  expect(await titleOf('sea crab')).toBe('crab');
  expect((await ask('Sea life category')).data.items).toEqual([
    { title: 'crab', description: 'Walks.', url: '/?q=sea%20crab' },
    { title: 'eel', description: 'A long fish.', url: '/?q=sea%20eel' },
  ]);
});

test('a category gives the first paragraph of each article', async () => {
  const text = '<pre>swim()</pre><span class="prog__sub">Use</span><p>Swims.</p><p>Takes a speed.</p>';
  const { ask } = await serve({ 'output.txt': article('fish', text, { 5: 'Shoal' }) });
  expect((await ask('shoal category')).data.items[0].description).toBe('Swims.');
});

test('a column after the address is left out', async () => {
  const line = article('fish', 'Swims.', { 13: 'https://a.example/' }).replace('\n', '\tchecked\n');
  const { data, meta } = await (await serve({ 'output.txt': line })).ask('fish');
  expect([data.body, meta.sourceUrl]).toEqual(['Swims.', 'https://a.example/']);
});

test('a category lists at most 750 articles', async () => {
  const rows = Array.from({ length: 900 }, (_, at) => article(`fish ${at}`, 'Swims.', { 5: 'Shoal' }));
  const { ask } = await serve({ 'output.txt': rows.join('') });
  expect((await ask('shoal category')).data.items).toHaveLength(750);
});

test('meanings are plain text, and link only to titles that exist', async () => {
  const meanings = row({
    1: 'at',
    2: 'D',
    10: '*[[map[]]], Gets <code>a</code>\\nvalue.\\n*[[gone]] No comma.',
  });
  const { ask } = await serve({ 'output.txt': meanings + article('map[]') + redirect('index', 'at') });
  const { name, data } = await ask('index');
  expect([name, ...data.items]).toEqual([
    'Meanings',
    { title: 'map[]', description: 'Gets a value.', url: '/?q=map%5B%5D' },
    { title: 'gone', description: 'No comma.' },
  ]);
});

test('takes the irregular rows of real files, and reports the bad ones', async () => {
  const rows = [
    'short\tA\t\t\t\t\t\t\t\t\t\tNo URL.\r\n\n',
    article('extra', 'x', { 13: 'https://a.example/a b\t' }),
    article('tabs', 'one\ttwo', { 13: 'https://a.example/' }),
    article(' a  &lt;b&gt; ', 'one\\ntwo \\\\n \\\\ \\d', { 13: 'No URL found' }),
    'older\t\thttps://a.example/\tSays <hi>.\tif x:\\n\\tgo\t\t\t\n',
    row({ 1: 'odd', 2: 'Q' }),
    article('', 'No title.'),
    article('huge', 'x'.repeat(600_000)),
    article('last', '<p>End.&lt;/p&gt;&lt;/section&gt;').trimEnd(),
  ];
  const { ask, problems } = await serve({
    'output.txt': `\ufeff${rows.join('')}`,
    'cover/methods.txt': 'short\nnone\n',
  });
  const shown = async (query) => ask(query).then(({ data, meta }) => [data.body, meta.sourceUrl]);
  expect(await Promise.all(['short function', 'extra', 'tabs', 'a <b>', 'older', 'last'].map(shown))).toEqual(
    [
      ['No URL.', undefined],
      ['x', 'https://a.example/a%20b'],
      ['one\ttwo', 'https://a.example/'],
      ['one<br>two \\n \\ \\d', undefined],
      ['<pre><code>if x:\n\tgo</code></pre><p>Says &lt;hi&gt;.</p>', 'https://a.example/'],
      ['<p>End.</p>', undefined],
    ],
  );
  expect(problems()).toEqual([
    'output.txt:7: the type is "Q". It must be A, R or D.',
    'output.txt:8: this has no title.',
    'output.txt:9: this is longer than 500,000 characters. Shorten or split it.',
  ]);
});

test('a row with bytes that are not UTF-8 loads, and is reported', async () => {
  const { ask, problems } = await serve({ 'output.txt': Buffer.from(article('cafe', 'Café.'), 'latin1') });
  expect((await ask('cafe')).data.body).toBe('Caf\ufffd.');
  expect(problems()).toEqual([expect.stringMatching(/^output.txt:1: this is not valid UTF-8/)]);
});
