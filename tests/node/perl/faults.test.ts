import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { answering, goodie, hasPerl, serve } from './support';

const fine = answering('Fine', `'fine'`);

test('without Perl, one message says what to install, and other plugins answer', async () => {
  vi.stubEnv('PATH', '');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { errors, say } = await serve({
    ...fine,
    ...answering('Other', '1'),
    'share/goodie/own/backend.js': `export default { triggers: { start: 'own' }, handle: () => 'own' };`,
  });
  expect(errors).toEqual([expect.stringMatching(/^lib: .*apt-get install perl$/)]);
  expect(await say('own')).toEqual(['own']);
});

describe.skipIf(!hasPerl())('a faulty Perl module', () => {
  test('is reported with its file and line, and costs no other', async () => {
    const { errors, say } = await serve({
      ...fine,
      ...goodie('Attribute', `triggers start => 'a'; handle sub { 1 };\nzci is_cachd => 1;`),
      ...goodie('Exits', 'exit;'),
      ...goodie('Handler', `triggers start => 'a';\nhandle matches => sub { 1 };`),
      ...goodie('Killed', 'kill KILL => $$;'),
      ...goodie('Kind', `triggers middle => 'a';`),
      ...goodie('Strict', '\n$nowhere = 1;'),
      ...goodie('Uses', 'use DDG::GoodieRole::Broken;'),
      'lib/DDG/GoodieRole/Broken.pm': '\n\n\n\nif (',
      'lib/DDG/Goodie/Wrong.pm': 'package Other; use DDG::Goodie; 1;',
    });
    expect(errors.sort()).toEqual(
      [
        /^lib\/DDG\/Goodie\/Attribute.pm:4: "is_cachd" is not known here.*is_cached/,
        /^lib\/DDG\/Goodie\/Exits.pm:3: it called exit/,
        /^lib\/DDG\/Goodie\/Handler.pm:4: "matches" needs patterns/,
        /^lib\/DDG\/Goodie\/Killed.pm: Perl ended with SIGKILL/,
        /^lib\/DDG\/Goodie\/Kind.pm:3: "middle" is no kind of trigger/,
        /^lib\/DDG\/Goodie\/Strict.pm:4: Global symbol "\$nowhere"[^\n]*$/,
        /^lib\/DDG\/Goodie\/Wrong.pm: .*package DDG::Goodie::Wrong;/,
        /^lib\/DDG\/GoodieRole\/Broken.pm:5: syntax error/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(await say('fine')).toEqual(['fine']);
  });

  test('that lacks CPAN modules is skipped, in one summary that names them all', async () => {
    const { errors, warnings, say } = await serve({
      ...fine,
      ...goodie('First', 'use No::Such_One;\nuse No::SuchTwo;\n# use No::Comment;\nuse List::Util;'),
      ...goodie('Second', 'use DDG::GoodieRole::Needy;'),
      ...goodie('Third', 'use DDG::GoodieRole::Needy;'),
      'lib/DDG/GoodieRole/Needy.pm': 'use No::Three;\nuse Silly::Werder;\n1;',
    });
    expect(errors).toEqual([]);
    expect(warnings.map((warning) => warning.split('\n'))).toEqual([
      [
        'lib: CPAN modules are missing, so these are skipped (3): first, second, third.',
        '  On Debian or Ubuntu: apt-get install libno-such-one-perl libno-suchtwo-perl libno-three-perl',
        '  Debian lacks these: cpan Silly::Werder',
      ],
    ]);
    expect(await say('fine')).toEqual(['fine']);
  });

  test('whose handle dies, prints or exits loses only that answer', async () => {
    const { fired, say, log } = await serve({
      ...answering('Dies', String.raw`die "no $_ here\n"`),
      ...answering('Prints', String.raw`print "1 {}\n"; 'printed'`),
      ...answering('Exits', 'POSIX::_exit(1) if $_; q(alive)'),
      ...answering('Loops', 'my $data = {}; $data->{self} = $data; structured_answer => $data'),
    });
    expect(await fired('dies 東京')).toMatchObject([{ error: { line: 4, reason: 'no 東京 here' } }]);
    expect(log()).not.toContain('東京');
    expect(await say('prints')).toEqual(['printed']);
    expect((await fired('exits now'))[0].error.reason).toMatch(/process ended/);
    expect(await say('exits')).toEqual(['alive']);
    expect((await fired('loops'))[0].error.reason).toMatch(/contains itself/);
  });
});
