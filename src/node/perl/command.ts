import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { SourceError } from '../../shared/source-error';
import { inPackage } from '../package-root';

/** With these, a `perl` that runs in the plugins' folder finds our library and, after it, their modules. */
export const PERL_FLAGS = [`-I${inPackage('perl', 'lib')}`, '-Ilib', '-MSpice::StandIns'];

/** Throws what to install, unless there is a Perl that can run the modules below `root`. */
export async function requirePerl(root: string): Promise<void> {
  const refusal = (reason: string) => new SourceError(join(root, 'lib'), undefined, reason);
  if (process.platform === 'win32') throw refusal('Perl back ends need fork, which Windows lacks. Use WSL.');
  // Debian's `perl-base` is on every system, but lacks most of the standard library.
  await promisify(execFile)('perl', ['-e', 'use v5.26; use Encode; use Time::HiRes']).catch(() => {
    throw refusal('these modules need Perl 5.26 or later. On Debian or Ubuntu: apt-get install perl');
  });
}
