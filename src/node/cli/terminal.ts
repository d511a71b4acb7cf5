import { relative, sep } from 'node:path';
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { styleText } from 'node:util';

/** Colours text, unless the output is no terminal or the user has turned colours off. */
export const paint = (style: Parameters<typeof styleText>[0], text: string): string =>
  process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

export const folderName = (dir: string): string => (dir === '.' ? 'this folder' : dir);

/** Writes a path or a query so that it can be pasted into a shell. */
export const quoted = (text: string): string =>
  /^[\p{L}\p{N}_./:-]+$/u.test(text)
    ? text
    : /["$`!]/.test(text)
      ? `'${text.replaceAll("'", String.raw`'\''`)}'`
      : `"${text}"`;

/** Shortens the paths in a message that are below the working directory. */
export const shortPaths = (message: string): string =>
  relative('.', '/') ? message.replaceAll(process.cwd() + sep, '') : message;

/** Asks for one line, and gives nothing if the input ends first. A secret is not shown as it is typed. */
export async function prompt(question: string, { secret = false } = {}): Promise<string | undefined> {
  const terminal = Boolean(process.stdin.isTTY);
  const output = secret ? new Writable({ write: (_chunk, _encoding, done) => done() }) : process.stderr;
  const lines = createInterface({ input: process.stdin, output, terminal, prompt: question });
  if (terminal) lines.prompt();
  if (terminal && secret) process.stderr.write(question);
  try {
    for await (const line of lines) return line;
    return undefined;
  } finally {
    lines.close();
    if (terminal && secret) process.stderr.write('\n');
  }
}

/** Ends the process once its output is written, since a back end may have left a timer or a socket open. */
export function exitWhenWritten(): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}
