import { join } from 'node:path';
import { expect, test } from 'vitest';
import { discoverPlugins } from '../../../src/node/server/site/discover';
import { writeFolder } from '../../plugin-folder';
import { article, doc, sheet, solr } from './rows';

const TABLE = 'term,definition\ntide,The sea rising.\n';
const sourcesIn = (files, below = '') =>
  discoverPlugins(join(writeFolder(files), below)).flatMap(({ provider, path }) =>
    provider === 'data' ? path : [],
  );

test('finds each kind, also in the layout of the archives', () => {
  const files = {
    'lib/fathead/sea/output.txt': article('tide'),
    'lib/fathead/apple/swift/output.txt': '',
    'lib/longtail/bread/output.xml': solr(doc({ title: 'Rye' })),
    'json/output.json': '[{"title":"Rye","paragraph":"Dark."}]',
    'keys/pen.json': sheet('pen'),
    'manual/pages/common/tar.md': '# tar\n\n> Archives.\n',
    'my terms/terms.csv': TABLE,
    'my terms/source.json': '{}',
    'notes/deep/tide.md': '# Tide',
    'notes/source.json': '{"name":"Notes"}',
  };
  expect(sourcesIn(files)).toEqual([
    'apple/swift',
    'sea',
    'bread',
    'json',
    'keys',
    'manual',
    'my terms',
    'notes',
  ]);
});

test('data that merely lies about is no source', () => {
  const files = {
    'README.md': '# Plugins',
    'docs/guide.md': '# Guide',
    'data/data.csv': TABLE,
    'logs/output.txt': 'Build finished.\n',
    'robot/output.xml': '<robot><suite/></robot>',
    'vendor/source.json': '{"url":"https://example.org/a.zip","integrity":"x","strip_prefix":"a"}',
    'vendor/README.md': '# Vendored',
    'tides/backend.js': '',
    'tides/source.json': '{}',
    'tides/output.txt': article('tide'),
    'tides/more/output.txt': article('tide'),
    'waves/waves.js': '',
    'waves/output.txt': article('wave'),
  };
  expect(sourcesIn(files)).toEqual([]);
  expect(discoverPlugins(writeFolder(files))[0].assets).toEqual([
    'output.txt',
    'source.json',
    'more/output.txt',
  ]);
  expect(sourcesIn(files, 'data')).toEqual(['data']);
});

test("a source serves its pictures, but no data, and none of the archive's code", () => {
  const files = {
    'share/goodie/cheat_sheets/cheat_sheets.js': '',
    'share/goodie/cheat_sheets/detail.handlebars': '',
    'share/goodie/cheat_sheets/triggers.yaml': '',
    'share/goodie/cheat_sheets/json/pen.json': sheet('pen'),
    'share/goodie/terms/source.json': '{}',
    'share/goodie/terms/terms.csv': TABLE,
    'share/goodie/terms/images/tide.png': '',
  };
  const found = discoverPlugins(writeFolder(files)).map(({ name, script, templates, assets }) => [
    name,
    script,
    templates,
    assets,
  ]);
  expect(found).toEqual([
    ['cheat_sheets', undefined, [], []],
    ['terms', undefined, [], ['images/tide.png']],
  ]);
});
