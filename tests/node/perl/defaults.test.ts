import { describe, expect, test } from 'vitest';
import { facts } from '../../../src/node/perl/facts';
import { startUpstream } from '../server/support';
import { answering, goodie, hasPerl, serve, spiceModule } from './support';

const ferry = (url) => ({
  ...spiceModule(
    'Ferry',
    `triggers query_lc => qr/^ferry (.+)/; handle matches => sub { @_ };
    spice to => '${url}/boats?to=$1'; spice from => qr/(\\w+)/; spice wrap_jsonp_callback => 1;
    spice alt_to => { fares => { to => '${url}/fares', is_cached => '' } };`,
  ),
  'share/spice/ferry/ferry.js': 'function ddg_spice_ferry() {}',
});

const lastName = (name) => name.split('::').at(-1);

describe.skipIf(!hasPerl())('safe defaults', () => {
  test("a Spice's upstreams cannot be reached unless it is named", async () => {
    const upstream = await startUpstream();
    const { ask, get, warnings } = await serve({
      ...ferry(upstream.url),
      ...spiceModule('Clock', `triggers start => 'clock'; spice call_type => 'self'; handle sub { call };`),
      'share/spice/clock/clock.js': 'function ddg_spice_clock() {}',
    });
    expect(warnings).toEqual([expect.stringMatching(/only when --only names it.* \(1\): ferry\.$/)]);
    expect(await ask('ferry oban')).toEqual([]);
    expect((await get('/js/spice/ferry/oban')).status).toBe(404);
    expect((await get('/js/spice/fares/')).status).toBe(404);
    expect(upstream.requests).toEqual([]);
    expect(await ask('clock')).toMatchObject([{ callback: 'ddg_spice_clock' }]);
  });

  test('a named Spice goes through the proxy and its cache', async () => {
    const upstream = await startUpstream();
    const { ask, get, warnings } = await serve(ferry(upstream.url), { only: ['ferry'] });
    const [{ call }] = await ask('ferry oban');
    for (const path of [call, call])
      expect((await get(path)).text).toMatch(/ddg_spice_ferry\(\s*{"ok":true}/);
    await get('/js/spice/fares/');
    expect(upstream.requests.map(({ url }) => url)).toEqual(['/boats?to=oban', '/fares']);
    expect(warnings).toEqual([]);
  });

  test('where no call is live, every Spice loads', async () => {
    const { url } = await startUpstream();
    const { ask } = await serve(ferry(url), {}, { asksNoUpstream: true });
    expect(await ask('ferry oban')).toMatchObject([{ call: '/js/spice/ferry/oban' }]);
  });

  test('a Goodie that is listed as a hazard is off unless named', async () => {
    const name = lastName(Object.keys(facts.offUnlessNamed)[0]);
    const [files, query] = [answering(name, `'ran'`), name.toLowerCase()];
    const unnamed = await serve(files);
    expect(await unnamed.say(query)).toEqual([]);
    expect(unnamed.warnings).toEqual([expect.stringContaining('--only')]);
    expect(await (await serve(files, { only: [query] })).say(query)).toEqual(['ran']);
  });

  test('an answer that is listed as changing is never reused', async () => {
    const body = `zci is_cached => 1; triggers start => 'luck'; handle sub { rand };`;
    const { say } = await serve({
      ...goodie(lastName(facts.changesWithTimeOrChance[0]), body),
      ...goodie('Steady', body),
    });
    const [first, second] = [await say('luck'), await say('luck')];
    expect(first.filter((number) => second.includes(number))).toHaveLength(1);
  });

  test('a class that is listed as slow is built once, unless it is given arguments', async () => {
    const [name] = facts.slowToBuild;
    const { say } = await serve({
      [`lib/${name.replaceAll('::', '/')}.pm`]: `package ${name}; my $made; sub new { bless [++$made] } 1;`,
      ...answering('Build', `use ${name}; join ' ', map { ${name}->new(@$_)->[0] } [], [], ['own']`),
    });
    expect(await say('build')).toEqual(['1 1 2']);
  });
});
