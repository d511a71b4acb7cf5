import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFolder } from '../../plugin-folder';
import { spice } from '../cli/support';
import { serve, serveFolder } from './support';

const FILES = {
  'source.json': '{}',
  'terms.csv': 'Our terms\nterm,,definition\ntide,x,Rises.\n',
  'terms.xlsx': 'Exported as terms.csv.',
  'empty.csv': '',
  'README.md': '# About\n\nHow to edit the terms.',
  'guide/mooring.mdx': '# Mooring\n\nTie up.',
  'guide/_footer.md': 'A part of other pages.',
  'guide/plan.md': '---\ndraft: true\n---\n# Plan\n\nNot yet.',
  'guide/tides.csv': 'term,text\nebb,Falls.\n',
  'guide/chart.png': '',
  'rules.docx': '',
};

test('tables and pages load together, and a file that cannot be read costs no other', async () => {
  const { titleOf, problems } = await serve(FILES);
  const titles = await Promise.all(['tide', 'mooring', 'about', 'plan', 'ebb'].map(titleOf));
  expect(titles).toEqual(['tide', 'Mooring', undefined, undefined, undefined]);
  expect(problems()).toEqual([expect.stringMatching(/^empty.csv:1: the file is empty/)]);
});

test('the setting `format` keeps to one kind', async () => {
  const { titleOf } = await serve({ ...FILES, 'source.json': '{"format":"table"}' });
  expect([await titleOf('tide'), await titleOf('mooring')]).toEqual(['tide', undefined]);
});

test('spice index says what it took, what it left out, and why, also when it has nothing to build', async () => {
  const dir = writeFolder(FILES);
  for (const outcome of ['indexed', 'up to date']) {
    const { status, stdout } = await spice(dir, ['index']);
    expect([status, ...stdout.trim().replaceAll('\\', '/').split(/\n */)]).toEqual([
      0,
      expect.stringContaining(`2 entries, ${outcome}`),
      'Took 1 row of terms.csv, 1 entry from 1 page.',
      'Left out terms.csv (line 1): above the header.',
      'Left out terms.csv (column 2): under no header.',
      'Left out guide/plan.md: a draft.',
      'Left out README.md: taken to be about the tables beside it.',
      'Left out guide/_footer.md: its name, or its folder’s, starts with _.',
      'Left out guide/tides.csv: a table is read only at the top of the folder.',
      'Left out rules.docx: not a format that is read; save it as Markdown.',
      'Left out terms.xlsx: a table of the same name is read instead.',
      'Found 1 fault, listed above.',
    ]);
  }
});

test('a bad save of one table among several leaves the last good index, until that file is deleted', async () => {
  const { dir, service } = await serve({
    'source.json': '{}',
    'a.csv': 'term,text\ntide,Rises.\n',
    'b.csv': 'term,text\nebb,Falls.\n',
  });
  await service.close();
  writeFileSync(join(dir, 'b.csv'), '');
  const kept = await serveFolder(dir);
  expect([await kept.titleOf('ebb'), kept.problems()]).toEqual([
    'ebb',
    [expect.stringMatching(/^b.csv:1: the file is empty.*The last good index still answers/)],
  ]);
  await kept.service.close();
  rmSync(join(dir, 'b.csv'));
  const { titleOf } = await serveFolder(dir);
  expect([await titleOf('tide'), await titleOf('ebb')]).toEqual(['tide', undefined]);
});
