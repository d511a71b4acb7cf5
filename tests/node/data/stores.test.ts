import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { writeFiles } from '../../plugin-folder';
import { hasPostgres, startPostgres } from './postgres';
import { article, doc, redirect, row, serve, serveFolder, sheet, solr } from './support';

const BREAD = solr(
  doc({ title: 'Why is my loaf dense', paragraph: 'Second best.', p_count: -2 }),
  doc({ title: 'Why is my loaf dense', paragraph: 'It needs <b>longer</b> to rise.', p_count: -9 }),
  doc({ title: 'Why is my loaf dense', paragraph: 'A dense loaf, a dense loaf.', p_count: 0 }),
  doc({ title: 'Storing crème fraîche', paragraph: '<a rel="nofollow">Keep</a> it beside the rye.' }),
  doc({
    title: 'Rye',
    l2_sec: 'Flours',
    l3_sec_match2: 'pumpernickel',
    paragraph: 'Dark and sticky dough, best baked slowly overnight.',
  }),
);

describe.each(['SQLite', 'PostgreSQL'])('%s', (name) => {
  const isPostgres = name === 'PostgreSQL';
  const check = test.skipIf(isPostgres && !hasPostgres);
  const store = {};
  let postgres;
  beforeAll(async () => {
    if (!isPostgres || !hasPostgres) return;
    postgres = await startPostgres();
    store.database = postgres.url;
  }, 120_000);
  afterAll(() => postgres?.remove());

  check('chooses among the rows of one key, and follows redirects', async () => {
    const rows = [
      article('add -n', 'Dry run.'),
      article('add -N', 'Intent.'),
      article('twice', 'First.'),
      article('twice', 'Last.'),
      redirect('Twice', 'twice'),
      article('both', 'The article.'),
      row({ 1: 'both', 2: 'D', 10: '*[[twice]], x' }),
      redirect('both', 'twice'),
      redirect('hop', 'skip'),
      redirect('skip', 'add -N'),
    ];
    const files = { 'output.txt': rows.join(''), 'redirects.txt': 'BOTH, twice\nagain,twice\n' };
    const { ask } = await serve(files, store);
    const queries = ['add -n', 'add -N', 'Twice', 'both', 'BOTH', 'hop', 'again'];
    const bodies = await Promise.all(queries.map(async (query) => (await ask(query)).data.body));
    expect(bodies).toEqual([
      'Dry run.',
      'Intent.',
      'Last.',
      'The article.',
      'The article.',
      'Intent.',
      'Last.',
    ]);
  });

  check('reports redirects that loop or lead nowhere, which give no answer', async () => {
    const rows = [
      article('fine'),
      redirect('ping', 'pong'),
      redirect('pong', 'ping'),
      redirect('lost', 'gone'),
    ];
    const { ask, problems } = await serve({ 'output.txt': rows.join('') }, store);
    expect(problems()).toEqual([
      'output.txt:2: "ping" redirects to "pong", which leads back to it.',
      'output.txt:3: "pong" redirects to "ping", which leads back to it.',
      'output.txt:4: "lost" redirects to "gone", which is no title.',
    ]);
    expect([await ask('ping'), await ask('lost')]).toEqual([undefined, undefined]);
  });

  check('keeps odd titles and texts whole', async () => {
    const titles = ['__proto__', `'; DROP TABLE x; --`, '{"a\\",NULL}', '%', 'NULL', '天気 😀'];
    const rows = [...titles.map((title) => article(title)), article('nul\0here', 'a\0b')];
    const { ask, titleOf } = await serve({ 'output.txt': rows.join('') }, store);
    expect(await Promise.all(titles.map(titleOf))).toEqual(titles);
    expect((await ask('nul\0here')).data.body).toBe('a\0b');
  });

  check('answers from a cheat sheet', async () => {
    const { titleOf } = await serve({ 'pen/pen.json': sheet('pen', { aliases: ['quill'] }) }, store);
    expect(await titleOf('quill shortcuts')).toBe('pen');
  });

  check('searches full text, and answers only when it is sure', async () => {
    const { ask, titleOf } = await serve({ 'output.xml': BREAD }, store);
    expect((await ask('why is my LOAF dense?')).data.body).toBe('It needs <b>longer</b> to rise.');
    expect((await ask('dense loafs')).data.body).toBe('It needs <b>longer</b> to rise.');
    expect(await titleOf('how to store creme fraiche')).toBe('Storing crème fraîche');
    expect(await titleOf('pumpernickel rye')).toBe('Rye');
    expect((await ask('dough baked slowly overnight')).data.body).toContain(
      '<mark>baked</mark> <mark>slowly</mark>',
    );
    for (const query of ['loaf', 'dark overnight', 'dense loaf mortgage', 'why is my', 'keep nofollow']) {
      expect(await ask(query), query).toBeUndefined();
    }
  });

  check('with its trigger any match will do, and a title outranks a body', async () => {
    const { ask, titleOf } = await serve(
      { 'output.xml': BREAD, 'source.json': '{"triggers":["baking"]}' },
      store,
    );
    expect(await titleOf('baking dark overnight')).toBe('Rye');
    const { data } = await ask('the rye baking');
    expect([data.title, data.infoboxData[1].label]).toEqual(['Rye', 'Storing crème fraîche']);
    expect(await ask('baking dark mortgage')).toBeUndefined();
  });

  check('needs only some words if the source says so', async () => {
    const settings = '{"every_word":false,"threshold":0}';
    const { titleOf } = await serve({ 'output.xml': BREAD, 'source.json': settings }, store);
    expect(await titleOf('sticky overnight mortgage keep')).toBe('Rye');
  });

  check('among some words, a rare one counts for more than a common one', async () => {
    const common = Array.from({ length: 8 }, (_, at) =>
      doc({ title: `Note ${at}`, paragraph: 'Flour and water, then flour and water.' }),
    );
    const rare = doc({ title: 'Old grains', paragraph: 'Spelt is the best known of them.' });
    const settings = '{"every_word":false,"threshold":0}';
    const { titleOf } = await serve({ 'output.xml': solr(...common, rare), 'source.json': settings }, store);
    expect(await titleOf('spelt flour water')).toBe('Old grains');
  });

  check('finds a title whose words are in more documents than are ranked', async () => {
    const many = Array.from({ length: 1100 }, (_, at) =>
      doc({ title: `Note ${at}`, paragraph: 'flour and water' }),
    );
    const last = doc({ title: 'Water in flour', paragraph: 'The one.' });
    const { titleOf } = await serve({ 'output.xml': solr(...many, last) }, store);
    expect(await titleOf('flour water')).toBe('Water in flour');
  });

  check('loads a document with a megabyte of different words', async () => {
    const inGreek = (digit) => 'αβγδεζηθικ'[digit];
    const words = Array.from({ length: 61_000 }, (_, at) => String(1e6 + at).replace(/\d/g, inGreek));
    const files = { 'output.xml': solr(doc({ title: 'Word list', paragraph: words.join(' ') })) };
    const { titleOf, problems } = await serve(files, store);
    expect([problems(), await titleOf(words.slice(0, 4).join(' '))]).toEqual([[], 'Word list']);
  });

  check('never takes a query for search syntax', async () => {
    const words = ['NOT', 'NEAR', 'body', 'loaf', 'title'];
    const files = {
      'output.xml': solr(doc({ title: 'All', paragraph: words.join(' ') })),
      'source.json': '{"threshold":0}',
    };
    const { service } = await serve(files, store);
    const marks = [...`"'*^:()&|!{}\\-+%\0’\ud800`, '<->', ' OR ', ' AND ', ' '];
    const query = fc
      .array(fc.constantFrom(...words, ...marks), { maxLength: 8 })
      .map((parts) => parts.join(''));
    const isSafe = async (text) => (await service.trace(`loaf ${text}`)).every(({ error }) => !error);
    await fc.assert(fc.asyncProperty(query, isSafe), { seed: 14, numRuns: 200 });
    expect(await service.trace('loaf NOT body:*')).toMatchObject([{ status: 'answered' }]);
  });

  check('reuses the index until the data changes', async () => {
    const { dir, log } = await serve({ 'output.txt': article('tide', 'Old.') }, store);
    expect(log()).toContain('Indexing');
    utimesSync(join(dir, 'output.txt'), 1, 1);
    const again = await serveFolder(dir, store);
    expect(again.log()).not.toContain('Indexing');
    writeFiles(dir, { 'output.txt': article('tide', 'New.') });
    await again.service.reload();
    expect((await again.ask('tide')).data.body).toBe('New.');
  });

  check('loads an empty Fathead, but not in the place of one that answers', async () => {
    const { dir, service, titleOf, problems } = await serve({ 'tides/output.txt': '' }, store);
    expect(problems()).toEqual([]);
    for (const text of [article('tide'), '']) {
      writeFiles(dir, { 'tides/output.txt': text });
      await service.reload();
      expect(await titleOf('tides tide')).toBe('tide');
    }
    expect(problems()).toEqual(['tides/output.txt:1: this has no rows. The last good index still answers.']);
  });

  check(
    "searches by the stems and stop words of a source's language, and indexes anew when that changes",
    async () => {
      const settings = (language) => JSON.stringify({ full_text: true, language });
      const table = (title) => `question,answer\n${title},Text.\n`;
      const { dir, service, titleOf } = await serve(
        {
          'de/source.json': settings('Python'),
          'de/faq.csv': table('Wie ändere ich meine Rechnungen?'),
          'fr/source.json': settings('fr-CA'),
          'fr/faq.csv': table("Comment réserver l'hôtel ?"),
        },
        store,
      );
      expect(await titleOf('reservez un hotel')).toBe("Comment réserver l'hôtel ?");
      expect(await titleOf('die rechnung ändern')).toBeUndefined();
      writeFiles(dir, { 'de/source.json': settings('de') });
      await service.reload();
      expect(await titleOf('die rechnung ändern')).toBe('Wie ändere ich meine Rechnungen?');
    },
  );

  check('keeps the last good index when a build fails midway', async () => {
    const { dir, service, titleOf, problems } = await serve({ 'output.xml': BREAD }, store);
    const many = Array.from({ length: 1100 }, (_, at) => doc({ title: `Note ${at}` }));
    writeFiles(dir, { 'output.xml': solr(...many, '<!ENTITY a "b">') });
    await service.reload();
    expect(problems()).toEqual([expect.stringMatching(/^output.xml:3303: .*entity.*last good index/)]);
    expect([await titleOf('dense loaf'), await titleOf('note 7')]).toEqual([
      'Why is my loaf dense',
      undefined,
    ]);
  });
});
