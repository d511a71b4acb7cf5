import { existsSync, readdirSync, readlinkSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles, writeFolder } from '../../plugin-folder';
import { spice } from '../cli/support';
import { onEachStore } from './each-store';
import { serve, serveFolder } from './support';

const SOON = { timeout: 20_000, interval: 100 };
const terms = (text) => `term,definition\nTide,${text}\nWave,Moves.\nSwell,Rolls.\n`;
const bodyOf = async ({ ask }, query = 'tide') => (await ask(query))?.data.body;

onEachStore((store, isShared) => {
  const flags = () => (store.database ? ['--database', store.database] : []);

  test('edits show without a restart, and bad saves change nothing', { timeout: 90_000 }, async () => {
    const server = await serve(
      {
        'sea/source.json': '{"full_text":true}',
        'sea/terms.csv': terms('Old.'),
        'empty/source.json': '{}',
        'empty/terms.csv': 'term,definition\nEbb,Falls.\n',
        'wreck/source.json': '{}',
        'wreck/terms.csv': 'term,definition\nReef,Rocks.\nBar,Sand.\nBank,Mud.\n',
        'broken/source.json': '{}',
        'broken/terms.csv': 'term,definition\nFog,Thick.\n',
        'mended/source.json': '{}',
        'mended/terms.csv': '',
        'pages/source.json': '{}',
        'pages/keel.md': '# Keel\n\nBelow.',
      },
      store,
    );
    rmSync(join(server.dir, 'pages/keel.md'));
    writeFiles(server.dir, {
      'sea/source.json': '{"full_text":true,"synonyms":[["tide","flood"]]}',
      'sea/terms.csv': terms('New.'),
      'empty/terms.csv': '',
      'wreck/terms.csv': 'term,definition\nReef,Coral.\nBar\nBank\n',
      'broken/source.json': '{"name":',
      'mended/terms.csv': 'term,definition\nGale,Strong.\n',
      'pages/mast.md': '# Mast\n\nAbove.',
    });
    const bodies = () =>
      Promise.all(
        ['flood', 'gale', 'mast', 'keel', 'ebb', 'reef', 'fog'].map(async (query) =>
          (await bodyOf(server, query))?.trim(),
        ),
      );
    await expect
      .poll(bodies, SOON)
      .toEqual(['New.', 'Strong.', '<p>Above.</p>', undefined, 'Falls.', 'Rocks.', 'Thick.']);
    await expect.poll(() => server.log().match(/last good index still answers/g), SOON).toHaveLength(3);
    expect(server.log()).toContain('This would leave 1 of 3 entries');
    if (store.database || !existsSync('/proc/self/fd')) return;
    const links = () => readdirSync('/proc/self/fd').map((descriptor) => `/proc/self/fd/${descriptor}`);
    const held = () =>
      links()
        .filter(existsSync)
        .map((link) => readlinkSync(link))
        .filter((file) => file.startsWith(server.dir) && file.endsWith('(deleted)'));
    await expect.poll(held, SOON).toEqual([]);
  });

  test('a server with no data takes up what `spice index` builds', { timeout: 60_000 }, async () => {
    const indexDir = writeFolder();
    const settings = { 'bare/source.json': '{"format":"table"}' };
    const server = await serve(settings, { ...store, indexDir });
    const cwd = writeFolder({ ...settings, 'bare/terms.csv': terms('Built.') });
    await spice(cwd, ['index', '--index-dir', indexDir, ...flags()]);
    await expect.poll(() => bodyOf(server, 'what are tides'), SOON).toBe('Built.');
  });

  if (!isShared) return;

  test(
    'a server that starts with older data leaves the index, until it is told',
    { timeout: 60_000 },
    async () => {
      const copy = (text) => writeFolder({ 'shared/source.json': '{}', 'shared/terms.csv': terms(text) });
      await serveFolder(copy('First.'), store);
      const latest = await serveFolder(copy('Second.'), store);
      expect(await bodyOf(latest)).toBe('Second.');

      // One was indexed before and has new times, as in a fresh checkout. The other was never indexed.
      const [again, unseen] = [copy('First.'), copy('Draft.')];
      utimesSync(join(unseen, 'shared/terms.csv'), 1e9, 1e9);
      const behind = [await serveFolder(again, store), await serveFolder(unseen, store)];
      for (const server of behind) {
        expect(await bodyOf(server)).toBe('Second.');
        expect(server.problems()).toEqual([expect.stringMatching(/newer data than this.*`spice index`/)]);
      }
      writeFiles(again, { 'shared/terms.csv': terms('First.') });
      await expect.poll(() => behind[0].log().match(/newer data/g), SOON).toHaveLength(2);
      expect(await bodyOf(behind[0])).toBe('Second.');

      await spice(again, ['index', ...flags()]);
      await expect.poll(() => bodyOf(latest), SOON).toBe('First.');
    },
  );
});
