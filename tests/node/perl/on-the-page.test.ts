import { describe, expect, test } from 'vitest';
import { rootAssetPaths } from '../../../src/node/compile/asset-paths';
import { answering, goodie, hasPerl, serve } from './support';

test("only a path that starts a text and names the plugin's own folder is rooted", () => {
  const root = (text) => rootAssetPaths(text, { name: 'bell', path: 'bell', kind: 'goodie' });
  expect(root(`play('share/goodie/bell/' + file)`)).toBe(`play('/share/goodie/bell/' + file)`);
  for (const text of [`'/' + 'share/goodie/bell/a'`, `"/share/goodie/bell/a"`, `"share/goodie/bells/a"`])
    expect(root(text)).toBe(text);
});

describe.skipIf(!hasPerl())('a Perl Goodie on the page', () => {
  const drawing = (name) =>
    answering(
      name,
      `'drawn', structured_answer => {
        data => { a => 1 }, templates => { group => 'base', options => { content => 'DDH.${name.toLowerCase()}.content' } } }`,
    );

  test('finds its picture on the server, though the path has no first slash', async () => {
    const { get } = await serve({
      ...drawing('Bell'),
      'share/goodie/bell/content.handlebars': '<img src="share/goodie/bell/999/bell.svg">',
      'share/goodie/bell/bell.svg': '<svg/>',
    });
    const { text } = await get('/answers.html?q=bell&base=https://spice.example');
    expect(text).toContain('src="https://spice.example/share/goodie/bell/999/bell.svg"');
    expect((await get('/share/goodie/bell/999/bell.svg')).text).toBe('<svg/>');
  });

  test('is left to its script when a template has a click handler', async () => {
    const { get, log } = await serve({
      ...drawing('Bell'),
      'share/goodie/bell/content.handlebars': '<b onclick="this.remove()">Ring</b>',
    });
    const head = JSON.parse((await get('/answers/stream?q=bell&base=')).text);
    expect(head.answers).toMatchObject([{ script: expect.stringContaining('/bell.js') }]);
    expect(log()).not.toContain('could not draw');
  });

  test('takes a reader of whom only the time zone is known for one with a place', async () => {
    const { ask, get } = await serve(answering('Zone', 'return unless $loc; $loc->time_zone'));
    expect((await get('/answers?q=zone&tz=Europe/Oslo')).text).toContain('Europe/Oslo');
    expect(await ask('zone')).toEqual([]);
  });

  test("is kept by the loader, unless it read a time zone that the host's server did not know", async () => {
    const reading = (name, code) => goodie(name, `triggers start => 'when'; handle sub { "at " . ${code} };`);
    const { get } = await serve({
      ...reading('Blind', '$loc->city'),
      ...reading('Key', '$loc->{time_zone}'),
      ...reading('Method', '$loc->time_zone'),
    });
    const kept = async (path) =>
      /data-answers="([^"]*)"/.exec((await get(path)).text)[1].match(/\w+(?=&quot;:{&quot;id)/g);
    expect(await kept('/answers.html?q=when')).toEqual(['blind']);
    expect(await kept('/answers.html?q=when&tz=UTC')).toEqual(['blind', 'key', 'method']);
  });

  test('has a tab named after it, where two would say "Answer"', async () => {
    const rival = (name, triggers, result) =>
      goodie(name, `triggers start => qw(${triggers}); handle sub { ${result} };`);
    const { ask } = await serve({
      ...rival('HighTide', 'both one', `'noon'`),
      ...rival('LowTide', 'both', `'dusk'`),
      ...rival('Moon', 'both one', `'', structured_answer => { name => 'Sky' }`),
    });
    const names = async (query) => (await ask(query)).map(({ structuredAnswer }) => structuredAnswer.name);
    expect(await names('both')).toEqual(['High Tide', 'Low Tide', 'Sky']);
    expect(await names('one')).toEqual([undefined, 'Sky']);
  });

  test('is off unless named, if it needs a library that only the page can give', async () => {
    const files = {
      ...answering('Tidy', `'tidy'`),
      'share/goodie/tidy/tidy.js': `DDG.require(['moment.js', "tidier"], function () {});`,
      ...answering('Sum', `'sum'`),
      'share/goodie/sum/sum.js': `// DDG.require('abacus')\nDDG.require('math.js', function () {});`,
    };
    const { say, warnings } = await serve(files);
    expect([await say('tidy'), await say('sum')]).toEqual([[], ['sum']]);
    expect(warnings).toEqual([expect.stringMatching(/Tidy\.pm: .* registers tidier\. .*--only/)]);
    expect(await (await serve(files, { only: ['tidy'] })).say('tidy')).toEqual(['tidy']);
    expect(await (await serve(files, {}, { asksNoUpstream: true })).say('tidy')).toEqual(['tidy']);
  });
});
