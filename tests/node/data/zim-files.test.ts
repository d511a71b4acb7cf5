import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Archive } from '../../../src/node/data/zim/file/archive';
import { Contents } from '../../../src/node/data/zim/file/content';
import { closeParts, openParts } from '../../../src/node/data/zim/file/parts';
import { writeFolder } from '../../plugin-folder';
import { hasPostgres, startPostgres } from './postgres';
import { article, serve, serveFolder } from './support';
import { keeperPage, page, PICTURE, writeSparseZim, zim } from './zim-writer';

const KEEPER = 'Zoë O’Marr';
const pagesWith = (picture?) => ({
  [KEEPER]: keeperPage(picture),
  'The Keeper': { to: KEEPER },
  Wren: page('<p>A wren is a small bird.</p>'),
  'keeper.png': PICTURE,
});
const PAGES = pagesWith();

async function expectKeeper({ ask, problems }) {
  expect(problems()).toEqual([]);
  expect((await ask('the keeper')).data).toMatchObject({
    title: KEEPER,
    body: '<p>Zoë O’Marr kept the light at Port Wren.</p>',
    image: `data:image/png;base64,${PICTURE.toString('base64')}`,
  });
}

describe('is read in place', () => {
  test.each(['zstd', 'xz', 'none'])('packed with %s', async (packing) => {
    await expectKeeper(await serve({ 'wiki/a.zim': zim(PAGES, { packing }) }));
  });

  test('in the older layout, split in the middle of its header and clusters', async () => {
    const bytes = zim(pagesWith('../I/keeper.png'), { isOld: true, packing: 'xz' });
    const parts = { aa: [0, 30], ab: [30, 700], ac: [700] };
    const files = Object.entries(parts).map(([end, range]) => [`wiki/a.zim${end}`, bytes.subarray(...range)]);
    await expectKeeper(await serve(Object.fromEntries(files)));
  });

  test.skipIf(process.platform === 'win32')('past 4 GB', async () => {
    const dir = writeFolder({});
    writeSparseZim(join(dir, 'a.zim'), PAGES, 5 * 2 ** 30);
    await expectKeeper(await serveFolder(dir));
  });

  test('from where "path" says', async () => {
    const path = join(writeFolder({ 'a.zim': zim(PAGES) }), 'a.zim');
    await expectKeeper(await serve({ 'wiki/source.json': JSON.stringify({ path }) }));
  });

  test.skipIf(!hasPostgres)('with its titles in PostgreSQL', { timeout: 120_000 }, async () => {
    const { url, remove } = await startPostgres();
    onTestFinished(remove);
    await expectKeeper(await serve({ 'wiki/a.zim': zim(PAGES) }, { database: url }));
  });

  test.skipIf(spawnSync('zimwriterfs', ['--version']).error)('as zim-tools writes and dumps it', async () => {
    const html = keeperPage().replace('<head>', `<head><meta charset="utf-8"><title>${KEEPER}</title>`);
    const redirect =
      '<head><title>The Keeper</title><meta http-equiv="refresh" content="0;url=zoe.html"></head>';
    const pages = writeFolder({ 'zoe.html': html, 'keeper.html': redirect, 'keeper.png': PICTURE });
    const dir = writeFolder({});
    const flags = '-w zoe.html -I keeper.png -l eng -t T -d D -c C -p P -n N -j -J 1'.split(' ');
    execFileSync('zimwriterfs', [...flags, pages, 'a.zim'], { cwd: dir, stdio: 'ignore' });
    const parts = openParts([join(dir, 'a.zim')]);
    onTestFinished(() => closeParts(parts));
    const archive = new Archive(parts);
    expect(await new Contents(archive, -1).of(archive.find('C', 'zoe.html'), Infinity)).toEqual(
      execFileSync('zimdump', ['show', '--url=zoe.html', 'a.zim'], { cwd: dir }),
    );
    await expectKeeper(await serveFolder(dir));
  });
});

test('a file among plugins hides none of them', async () => {
  const { titleOf } = await serve({
    'a.zim': zim(PAGES),
    'terms/source.json': '{}',
    'terms/a.csv': 'term,text\nGybe,A turn.',
  });
  expect([await titleOf('wren'), await titleOf('gybe')]).toEqual(['Wren', 'Gybe']);
});

test('files in one folder keep their own indexes, and a changed one is indexed again', async () => {
  const { dir } = await serve({
    'wiki/a.zim': zim(PAGES),
    'wiki/b.zim': zim({ Tern: page('<p>A bird.</p>') }),
  });
  writeFileSync(join(dir, 'wiki/b.zim'), zim({ Gull: page('<p>A bird.</p>') }));
  const { titleOf, log } = await serveFolder(dir);
  expect(await Promise.all(['wren', 'tern', 'gull'].map(titleOf))).toEqual(['Wren', undefined, 'Gull']);
  expect(log().match(/Indexing/g)).toHaveLength(1);
});

describe('a bad file costs nothing else', () => {
  const whole = zim(PAGES);

  test.each([
    [
      'b.zim',
      whole.subarray(0, 1000),
      /^wiki\/b\.zim: this file is cut short: it has 1,000 of its [\d,]+ bytes\. Finish/,
    ],
    ['b.zim', '', /cut short: it has 0 bytes/],
    ['b.zim', '<html>Not found</html>', /this is no ZIM file/],
    ['b.zimab', whole.subarray(500), /its first part is missing/],
    ['b.zim', Buffer.from(whole).fill(0xee, 32, 40), /damaged: its header points past its end/],
  ])('%s, case %#', async (name, bytes, message) => {
    const files = { 'wiki/a.zim': whole, [`wiki/${name}`]: bytes, 'own/output.txt': article('os.path') };
    const { problems, titleOf } = await serve(files);
    expect(problems()).toEqual([expect.stringMatching(message)]);
    expect([await titleOf('wren'), await titleOf('os.path')]).toEqual(['Wren', 'os.path']);
  });

  test('a damaged cluster costs only its articles, and another file stands in', async () => {
    const bytes = zim(PAGES, { packing: 'xz' });
    bytes.write('large', bytes.indexOf('small bird'));
    const older = zim({ Wren: page('<p>An older wren.</p>') }, { about: { Date: '2020-01-01' } });
    const { ask, titleOf, log } = await serve({ 'a/a.zim': bytes, 'b/b.zim': older });
    expect((await ask('wren')).data.body).toBe('<p>An older wren.</p>');
    expect(log()).toMatch(/this file is damaged: cluster \d+ does not unpack/);
    expect(await titleOf('the keeper')).toBe(KEEPER);
  });

  test('an article that is nested without end is reported', async () => {
    const files = { 'a.zim': zim({ ...PAGES, Deep: page(`<p>${'<q>'.repeat(50_000)}`) }) };
    const { titleOf, log } = await serve(files, { handleTimeout: 20_000 });
    expect(await titleOf('deep')).toBeUndefined();
    expect(log()).toMatch(/nested too deeply|too much time/);
    expect(await titleOf('wren')).toBe('Wren');
  });

  test('whichever byte is wrong, reading ends with content or with one of our own errors', async () => {
    const file = join(writeFolder({}), 'a.zim');
    const plain = zim(PAGES, { packing: 'none' });
    let id = -2;
    const readsOrExplains = async (at, value) => {
      writeFileSync(file, Buffer.from(plain).fill(value, at, at + 1));
      const parts = openParts([file]);
      try {
        const archive = new Archive(parts);
        for (const item of archive.items(...archive.articleRange))
          if (!(item instanceof Error)) await new Contents(archive, id--).of(archive.follow(item, 8), 1e6);
      } catch (error) {
        expect(error.message).toMatch(/^this (file is|is no ZIM|is version)/);
      } finally {
        closeParts(parts);
      }
    };
    const place = fc.oneof(fc.nat(130), fc.integer({ min: plain.length - 350, max: plain.length - 1 }));
    await fc.assert(fc.asyncProperty(place, fc.nat(255), readsOrExplains), { seed: 1, numRuns: 200 });
  });
});
