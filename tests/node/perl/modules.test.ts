import { describe, expect, test } from 'vitest';
import { discoverPlugins } from '../../../src/node/server/site/discover';
import { writeFolder } from '../../plugin-folder';
import { answering, goodie, hasPerl, serve, spiceModule } from './support';

const raw = String.raw;

test('a module joins its share folder or gets one, and loses to a backend.js', () => {
  const dir = writeFolder({
    ...spiceModule('Ferry::NextBoat', ''),
    'share/spice/ferry/next_boat/ferry_next_boat.js': 'function ddg_spice_ferry_next_boat() {}',
    ...goodie('BPMToMs', ''),
    'share/goodie/bpmto_ms/drum.svg': '<svg/>',
    'share/goodie/bpmto_ms/notes.yml': '',
    ...goodie('Ported', ''),
    'share/goodie/ported/backend.js': '',
    'lib/DDG/Goodie/Helper.pm': 'package DDG::Goodie::Helper; use DDG::Goodie::Ported; 1;',
  });
  const found = discoverPlugins(dir).map(({ path, provider, script, assets }) => [
    path,
    provider,
    !!script,
    assets,
  ]);
  expect(found).toEqual([
    ['ferry/next_boat', 'perl', true, []],
    ['ported', undefined, false, []],
    ['bpmto_ms', 'perl', false, ['drum.svg']],
  ]);
});

describe.skipIf(!hasPerl())('a Perl module', () => {
  test('gets what its handler names, in $_ and in @_', async () => {
    const echo = (name, handler) =>
      goodie(name, raw`triggers any => ['echo']; handle ${handler} sub { join '|', $_, @_ };`);
    const { say } = await serve({
      ...echo('A', 'remainder =>'),
      ...echo('B', 'remainder_lc =>'),
      ...echo('C', 'words =>'),
      ...echo('D', ''),
      ...answering('Edit', 's/a/b/; $_[0] . $req->matched_trigger . $req->{query_lc}'),
    });
    expect(await say('Big echo  É!')).toEqual([
      'Big  É!|Big  É!',
      'big  é!|big  é!',
      'Big echo  É!|big|echo|é',
      'Big echo  É!|Big echo  É!',
    ]);
    expect(await say('EDIT a')).toEqual(['bEDITedit a']);
  });

  test('has its patterns matched by Perl, and sees their groups', async () => {
    const { fired, say } = await serve({
      ...goodie(
        'Pair',
        raw`triggers query_lc => qr/\A (\d++) \h by \h (?<b>\d+) (!)? \z/x; handle query => sub { $1 * $+{b} };`,
      ),
      ...goodie(
        'Groups',
        raw`triggers qr/^never$/; triggers qr/^(\p{Greek}+)(x)?/; handle matches => sub { @_ . " $_[0]" };`,
      ),
    });
    expect(await fired('6 BY 7')).toMatchObject([{ trigger: '6 by 7', matches: ['6', '7', undefined] }]);
    expect(await say('6 BY 7')).toEqual(['42']);
    expect(await say('αβ c')).toEqual(['2 αβ']);
    expect(await fired('six by seven')).toEqual([]);
  });

  test('reads and writes characters', async () => {
    const { say } = await serve({
      ...answering('Upper', 'uc'),
      ...answering('Latin', raw`"caf\xE9"`),
      ...goodie('Bytes', `triggers start => 'été'; handle sub { 'summer' };`),
    });
    expect(await say('upper straße 東京 😀')).toEqual(['STRASSE 東京 😀']);
    expect(await say(raw`upper \ud800 ${'\ud800'}`)).toEqual([raw`\UD800 ${'\ufffd'}`]);
    expect(await say('latin')).toEqual(['café']);
    expect(await say('été')).toEqual(['summer']);
  });

  test('knows where the reader is, only while its handle runs', async () => {
    const code = `join '|', $has_loc, "$loc", $loc->city, $loc->{region}, $has_lang, $lang->locale, $early`;
    const { say } = await serve(
      goodie('Where', `my $early = $loc // 'none'; triggers start => 'where'; handle sub { ${code} };`),
    );
    const reader = { loc: { country_code: 'DE', city: 'Köln' }, lang: 'de-DE' };
    expect(await say('where', reader)).toEqual(['1|DE|Köln||1|de_DE|none']);
    expect(await say('where')).toEqual(['0||||0||none']);
  });

  test('has share, the escapes and the old metadata', async () => {
    const { say } = await serve({
      ...goodie(
        'Kit',
        raw`name 'Kit'; attribution web => ['x']; triggers start => 'kit';
        my @lines = share('words.txt')->slurp(chomp => true, iomode => '<:encoding(UTF-8)');
        my $bytes = share('words.txt')->slurp;
        handle sub { join '|', @lines, length $bytes, html_enc('<a>', '&'), scalar uri_esc('a b', "/\xE9") };`,
      ),
      'share/goodie/kit/words.txt': 'né\nb\n',
    });
    expect((await say('kit'))[0]).toMatch(/^né\|b\|6\|&(lt|#60);a&(gt|#62);\|&(amp|#38);\|a%20b%2F%E9$/);
  });

  test.skipIf(!hasPerl('Moo'))('takes subs from a role', async () => {
    const { say } = await serve({
      'lib/DDG/GoodieRole/Twice.pm':
        'package DDG::GoodieRole::Twice; use Moo::Role; sub twice { 2 * shift } 1;',
      ...goodie(
        'Twice',
        `with 'DDG::GoodieRole::Twice'; triggers start => 'twice'; handle remainder => sub { twice($_) };`,
      ),
    });
    expect(await say('twice 4')).toEqual(['8']);
  });

  test("gives a Goodie's answer in any of its forms", async () => {
    const { fired } = await serve({
      ...answering(
        'Pairs',
        `return { a => 1 }, structured_answer => { data => { n => 0, s => '0', far => 9**9**9 } }, odd => 1`,
      ),
      ...answering('Hash', `+{ html => '<b>x</b>', heading => 7, is_cached => 'yes' }`),
      ...answering('Big', 'require Math::BigInt; Math::BigInt->new(2)**70'),
      ...answering('Blank', `$_ eq 'empty' ? '' : $_ eq 'undef' ? undef : ()`),
    });
    const [{ answer }] = await fired('pairs');
    expect(answer.structured_answer).toEqual({ data: { n: 0, s: '0', far: 'Inf' } });
    expect(answer).not.toHaveProperty('answer');
    expect(await fired('hash')).toMatchObject([
      { answer: { html: '<b>x</b>', heading: '7', is_cached: true } },
    ]);
    expect(await fired('big')).toMatchObject([{ answer: { answer: '1180591620717411303424' } }]);
    for (const query of ['blank', 'blank empty', 'blank undef']) {
      expect(await fired(query)).toMatchObject([{ status: 'declined' }]);
    }
  });

  test("gives a Spice's call", async () => {
    const { fired } = await serve(
      spiceModule(
        'Ferry',
        `triggers startend => 'ferry'; spice { is_unsafe => 0 };
        handle remainder => sub { $_ ? ($_, undef, 0, { is_cached => 0 }) : call };`,
      ),
    );
    expect(await fired('a/é ferry')).toMatchObject([
      { answer: { call: '/js/spice/ferry/a%2F%C3%A9/0', is_cached: false } },
    ]);
    expect(await fired('ferry')).toMatchObject([{ answer: { call: '/js/spice/ferry/', is_cached: true } }]);
  });
});
