import { execFile } from 'node:child_process';
import { relative } from 'node:path';
import { PERL_FLAGS, requirePerl } from '../../perl/command';
import { summarizeMissing } from '../../perl/missing';
import { count, paint, shortPaths } from '../terminal';
import type { PerlTest } from './perl-files';

const FILE_SECONDS = 120;
const OUTPUT_BYTES = 50_000_000;

/** Gives what Perl printed, and `fault` if it did not end well. */
function runPerl(root: string, args: string[]): Promise<{ fault?: string; stdout: string; stderr: string }> {
  const limits = { timeout: FILE_SECONDS * 1000, killSignal: 'SIGKILL', maxBuffer: OUTPUT_BYTES } as const;
  return new Promise((resolve) => {
    const child = execFile(
      'perl',
      [...PERL_FLAGS, ...args],
      { cwd: root, ...limits },
      (error, stdout, stderr) => {
        const fault = error?.killed
          ? `It did not finish within ${FILE_SECONDS} seconds.`
          : error && `Perl ended with ${error.signal ?? `code ${error.code}`}.`;
        resolve({ fault: fault ?? undefined, stdout, stderr });
      },
    );
    child.stdin?.end();
  });
}

async function missingModules({ root, file }: PerlTest, output: string): Promise<string[]> {
  const error = /Can't locate \S+ in @INC/.exec(output)?.[0];
  if (!error) return [];
  const { stdout } = await runPerl(root, [
    '-MSpice::Missing',
    '-E',
    'say for Spice::Missing::modules(@ARGV)',
    file,
    error,
  ]);
  return stdout.split('\n').filter(Boolean);
}

/** Test::More says so in its exit code too, but a file may print its results itself, or have none. */
function faultInResults(stdout: string): string | undefined {
  if (/^not ok\b(?!.*# TODO)/m.test(stdout)) return 'An assertion failed.';
  return /^1\.\.\d+/m.test(stdout) ? undefined : 'It printed no plan. End it with done_testing.';
}

/** Runs test files one after another, and prints each result as it comes. */
export async function runPerlTests(tests: PerlTest[]) {
  const totals = { passed: 0, failed: 0, skipped: 0 };
  const lacking = new Map<string, string[]>();
  await requirePerl(tests[0]!.root);
  for (const test of tests) {
    const name = relative(test.root, test.file);
    const { stdout, stderr, fault = faultInResults(stdout) } = await runPerl(test.root, [name]);
    const missing = fault && !/^not ok/m.test(stdout) ? await missingModules(test, stderr) : [];
    if (missing.length) {
      lacking.set(name, missing);
      console.log(paint('dim', `- ${name}  needs ${missing.join(', ')}`));
    } else if (fault) {
      console.log(`${paint('red', '✗')} ${name}`);
      console.log(shortPaths(`${stderr.trim()}\n${fault}`).trim().replace(/^/gm, '    '));
    } else {
      const assertions = count(stdout.match(/^ok\b/gm)?.length ?? 0, 'assertion');
      console.log(`${paint('green', '✓')} ${name}  ${paint('dim', assertions)}`);
    }
    totals[missing.length ? 'skipped' : fault ? 'failed' : 'passed']++;
  }
  if (lacking.size) console.log(`\n${paint('yellow', summarizeMissing(lacking))}`);
  return totals;
}
