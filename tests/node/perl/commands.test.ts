import { describe, expect, onTestFinished, test } from 'vitest';
import { writeFiles, writeFolder } from '../../plugin-folder';
import { spice, startSpice } from '../cli/support';
import { answering, goodie, hasPerl, spiceModule } from './support';

const PATIENTLY = { timeout: 20_000 };
const ferry = {
  ...spiceModule(
    'Ferry',
    `triggers startend => 'ferry to'; spice to => 'https://ferry.example/$1';
    spice alt_to => { fares => { to => 'https://ferry.example/fares' } };
    handle remainder => sub { return unless $_; $_, $loc->city };`,
  ),
  'share/spice/ferry/ferry.js': 'function ddg_spice_ferry() {}',
};

const FERRY_TEST = `use utf8; use Test::More; use DDG::Test::Spice; use DDG::Test::Location;
spice is_cached => 1;
ddg_spice_test(['DDG::Spice::Ferry'],
  'Ferry to Å' => test_spice('/js/spice/ferry/%C3%85/Phoenixville', caller => 'DDG::Spice::Ferry'),
  DDG::Request->new(query_raw => 'x ferry to', location => test_location('de'))
    => test_spice('/js/spice/ferry/x/M%C3%B6nchengladbach', caller => 'DDG::Spice::Ferry'),
  'ferry to' => undef);
alt_to_test('DDG::Spice::Ferry', ['fares']);
done_testing;`;

const shoutTest = (expected) => `use Test::More; use Test::Deep; use DDG::Test::Goodie;
zci answer_type => 'shout';
ddg_goodie_test(['DDG::Goodie::Shout'], 'shout hey' => test_zci(${expected}), 'whisper' => undef);
done_testing;`;

describe.skipIf(!hasPerl())('with Perl modules', () => {
  test('spice query explains a call and a fault', async () => {
    const dir = writeFolder({ ...ferry, ...answering('Oops', 'warn "careful"; die "oops"') });
    const { stdout } = await spice(dir, ['query', 'ferry to oban']);
    expect(stdout).toMatch(/module +lib\/DDG\/Spice\/Ferry.pm\n.*ferry to\n.*oban\n/);
    expect(stdout).toContain('https://ferry.example/oban');
    const failed = await spice(dir, ['query', '--json', 'oops']);
    expect(JSON.parse(failed.stdout).plugins[0].error).toBe('lib/DDG/Goodie/Oops.pm:4: oops.');
    expect(failed.stderr).toContain('careful at lib/DDG/Goodie/Oops.pm line 4');
  });

  test("spice query holds an archive's warnings back until their plugin fires", async () => {
    const many = Array.from({ length: 25 }, (_, index) =>
      spiceModule(
        `Loud${index}`,
        `triggers start => 'loud${index}'; handle sub { 1 };
        spice to => 'https://loud.example/?key={{ENV{LOUD${index}}}}';`,
      ),
    );
    const { stderr } = await spice(writeFolder(Object.assign({}, ...many)), ['query', 'loud7']);
    expect(stderr.match(/LOUD\d+/g)).toEqual(['LOUD7']);
  });

  test('spice dev follows edits to a module', async () => {
    const dir = writeFolder(answering('Shout', 'uc'));
    const { url, stop } = await startSpice(dir, ['dev', '--offline']);
    onTestFinished(stop);
    const read = async (path) => (await fetch(url + path)).text();
    expect(await read('/answers?q=shout+Hey')).toContain('HEY');
    writeFiles(dir, answering('Shout', '$typo'));
    await expect
      .poll(() => read('/_gallery/catalog.json'), PATIENTLY)
      .toMatch(/"file":"lib\/DDG\/Goodie\/Shout.pm","line":4/);
    writeFiles(dir, answering('Shout', 'lc'));
    await expect.poll(() => read('/answers?q=shout+Hey'), PATIENTLY).toContain('hey');
  });

  describe.skipIf(!hasPerl('Test::Deep'))('spice test', () => {
    const files = {
      ...ferry,
      't/Ferry.t': FERRY_TEST,
      ...answering('Shout', 'uc'),
      't/more/Shout.t': shoutTest('re(qr/^H/)'),
      ...goodie('Needy', 'use No::Such;'),
      't/Needy.t': `use DDG::Test::Goodie; ddg_goodie_test(['DDG::Goodie::Needy']);`,
    };

    test('runs t/*.t, and skips those that lack modules', async () => {
      const { status, stdout } = await spice(writeFolder(files), ['test']);
      expect(stdout).toContain('✓ t/Ferry.t  5 assertions');
      expect(stdout).toContain('apt-get install libno-such-perl');
      expect(stdout).toContain('2 Perl test files passed, 1 skipped.');
      expect(status).toBe(0);
    });

    test.each([['shout'], ['t/more/Shout.t'], ['--only=shout']])(
      '%s runs one, and shows why it fails',
      async (name) => {
        const dir = writeFolder({ ...files, 't/more/Shout.t': shoutTest(`'HAY'`) });
        const { status, stdout } = await spice(dir, ['test', name]);
        expect(stdout).toMatch(/Query: shout hey.*t\/more\/Shout.t line 3.*HEY.*HAY/s);
        expect(stdout).toContain('0 Perl test files passed, 1 failed.');
        expect(status).toBe(1);
      },
    );

    test('fails a file that tests nothing', async () => {
      const { status, stdout } = await spice(writeFolder({ 't/Empty.t': '1;' }), ['test', 't/Empty.t']);
      expect([status, stdout]).toEqual([1, expect.stringContaining('no plan')]);
    });
  });
});
