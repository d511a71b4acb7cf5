import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCases } from '../../../src/node/compile/cases';
import { locatePlugin } from '../../../src/node/testing/locate-plugin';
import { writeFolder } from '../../plugin-folder';

test('reads cases with their samples and lines', () => {
  const dir = writeFolder({
    'sample.json': '{"main":1}',
    'more.sample.json': '[2]',
    'cases.json': `[
      { "query": "a", "responses": { "/js/spice/a/more/": "more.sample.json" } },
      { "query": "b", "sample": "more.sample.json", "sees": [] }
    ]`,
  });
  expect(readCases(dir)).toMatchObject([
    { query: 'a', line: 2, response: { main: 1 }, responses: { '/js/spice/a/more/': [2] } },
    { query: 'b', line: 3, response: [2], sees: [] },
  ]);
  expect(readCases(writeFolder())).toEqual([]);
});

test.each([
  ['"see": ["a"]', 'a case has no key "see". Did you mean "sees"?'],
  ['"sees": "a"', '"sees" must be a list of texts'],
  ['"call": "tides/dover"', '"call" must be a path that starts with /js/spice/'],
  ['"tiles": -1', '"tiles" must be a whole number'],
  ['"responses": { "more": "sample.json" }', '"responses" must be a map'],
  ['"call": null, "sees": ["a"]', 'with "call": null nothing shows'],
  ['"tiles": 2, "sees": []', '"sees": [] means that nothing shows'],
  ['"sample": "gone.sample.json"', 'there is no "gone.sample.json"'],
  ['"sample": "../sample.json"', '"../sample.json" is outside'],
  ['"sample": "data.json"', '"data.json" would be served to browsers'],
])('refuses %s at its line', (entry, reason) => {
  const dir = writeFolder({
    'cases.json': `[{ "query": "a" },\n{ "query": "b",\n${entry} }]`,
    'data.json': '1',
  });
  expect(() => readCases(dir)).toThrow(`cases.json:3: ${reason}`);
});

test.each([
  [{ 'cases.json': '{}' }, 'cases.json:1: this must be a list'],
  [{ 'cases.json': '[\n"tides"]' }, 'cases.json:2: a case must be an object'],
  [{ 'cases.json': '[{"query":"a"}]', 'sample.json': '{\n"a" 1}' }, 'sample.json:2: broken JSON at column 5'],
])('refuses %j', (files, message) => {
  expect(() => readCases(writeFolder(files))).toThrow(message);
});

test.each([
  ['music/artist', 'music_artist.js', { name: 'music_artist', kind: 'spice' }],
  ['share/goodie/dice/loaded', 'spice.js', { name: 'dice_loaded', kind: 'goodie' }],
  ['plugins/tides', 'tides.ts', { name: 'tides', kind: 'spice' }],
])('a plugin in %s knows its name from its folder alone', (folder, script, expected) => {
  const dir = writeFolder({ [`${folder}/${script}`]: '' });
  expect(locatePlugin(join(dir, folder))).toMatchObject([expected]);
});
