import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text as readAll } from 'node:stream/consumers';
import { Command, InvalidArgumentError } from 'commander';
import { readTextBytes } from '../compile/read-text';
import { readEnvFile } from '../server/env-file';
import { withSettings } from './config/settings';
import { prompt } from './terminal';

const OWNER_ONLY = 0o600;

interface Flags {
  dir: string;
}

function keyName(text: string): string {
  if (/^\w+$/.test(text)) return text;
  throw new InvalidArgumentError('A name has only letters, digits and _, such as TIDES_KEY.');
}

function envFile({ dir }: Flags): string {
  if (statSync(dir, { throwIfNoEntry: false })?.isDirectory()) return join(dir, '.env');
  throw new Error(`There is no folder ${dir}. Give --dir the folder that holds your plugins.`);
}

function valueIn(file: string, name: string): string {
  const keys = readEnvFile(file);
  if (Object.hasOwn(keys, name)) return keys[name]!;
  throw new Error(`${name} is not in ${file}. \`spice env list\` shows what is.`);
}

function asWritten(value: string): string {
  if (/^[\w@%+:,./=-]+$/.test(value)) return value;
  if (!/['\r\n]/.test(value)) return `'${value}'`;
  return `"${value.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}

/** Lines are held as one character for each byte, so that a comment in any code page is written back as it was. */
const BYTES = 'latin1';

function linesOf(file: string): string[] {
  const text = existsSync(file)
    ? readTextBytes(file)
        .toString(BYTES)
        .replace(/[ \t\n]+$/, '')
    : '';
  return text ? text.split('\n') : [];
}

/** Replaces or removes one key's line, and keeps every other line. */
function rewrite(file: string, name: string, value?: string): void {
  const assignment = new RegExp(String.raw`^\s*(export\s+)?${name}\s*=`);
  const old = linesOf(file);
  const at = old.findIndex((line) => assignment.test(line));
  const lines = old.filter((line) => !assignment.test(line));
  if (value !== undefined) {
    const exported = old[at]?.match(assignment)?.[1] ?? '';
    const written = Buffer.from(asWritten(value)).toString(BYTES);
    lines.splice(at < 0 ? lines.length : at, 0, `${exported}${name}=${written}`);
  }
  // Written beside it and moved, so that it is never half there, nor readable by others.
  const target = existsSync(file) ? realpathSync(file) : file;
  const draft = `${target}.${process.pid}`;
  writeFileSync(draft, lines.map((line) => `${line}\n`).join(''), {
    encoding: BYTES,
    mode: OWNER_ONLY,
    flag: 'wx',
  });
  renameSync(draft, target);
}

function keepOutOfGit(dir: string): void {
  const git = (...args: string[]) => spawnSync('git', [...args, '.env'], { cwd: dir }).status === 0;
  const file = join(dir, '.gitignore');
  const lines = git('check-ignore', '--no-index') ? undefined : linesOf(file);
  if (lines && !lines.includes('.env')) {
    writeFileSync(file, [...lines, '.env\n'].join('\n'), BYTES);
    console.log(`Added .env to ${file}.`);
  }
  if (git('ls-files', '--error-unmatch')) {
    console.error('Git already tracks .env, so it would commit this key. Run `git rm --cached .env`.');
  }
}

async function set(given: string, typed: string | undefined, flags: Flags, command: Command): Promise<void> {
  const [, name, joined] = /^(\w+)(?:=(.*))?$/s.exec(given) ?? [];
  // The argument is not repeated, as it may hold the key.
  if (!name || (joined !== undefined && typed !== undefined)) {
    command.error(
      'error: give a name of letters, digits and _, then its value: spice env set TIDES_KEY abc123',
    );
  }
  const file = envFile(flags);
  // A faulty file is reported before anything is asked or changed.
  readEnvFile(file);
  const value =
    joined ??
    typed ??
    (process.stdin.isTTY
      ? await prompt(`${name}: `, { secret: true })
      : await readAll(process.stdin)
    )?.trim();
  if (!value) throw new Error(`No value for ${name}. To remove it, run \`spice env rm ${name}\`.`);
  if (/[\0\u2028\u2029]/.test(value)) {
    throw new Error(
      `The value of ${name} has a NUL or a Unicode line break, which .env cannot hold. Type it again.`,
    );
  }
  keepOutOfGit(flags.dir);
  rewrite(file, name, value);
  console.log(`Set ${name} in ${file}.`);
}

export const env = new Command('env')
  .description('keep API keys in a .env file that Git ignores')
  .addHelpText(
    'after',
    `
A back end uses a key as {{ENV{TIDES_KEY}}}.

Examples:
  spice env set TIDES_KEY          asks for the value, and does not show it
  spice env set TIDES_KEY abc123
  spice env list`,
  );

const subcommand = (name: string, description: string) =>
  withSettings(env.command(name).description(description), 'dir');

subcommand('set', 'add or change a key')
  .argument('<name>', 'the name, or NAME=value')
  .argument('[value]', 'left out, it is asked for or read from standard input')
  .action(set);

subcommand('get', "print a key's value")
  .argument('<name>', 'the name', keyName)
  .action((name: string, flags: Flags) => console.log(valueIn(envFile(flags), name)));

subcommand('rm', 'remove a key')
  .argument('<name>', 'the name', keyName)
  .action((name: string, flags: Flags) => {
    const file = envFile(flags);
    valueIn(file, name);
    rewrite(file, name);
    console.log(`Removed ${name} from ${file}.`);
  });

subcommand('list', 'print the names, without their values').action((flags: Flags) => {
  const file = envFile(flags);
  const names = Object.keys(readEnvFile(file));
  if (names.length) console.log(names.join('\n'));
  else console.error(`No keys in ${file}. Add one with \`spice env set NAME\`.`);
});
