// Where a new plugin goes, and what its author does next.
import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { discoverPlugins } from '../../server/site/discover';
import { paint, quoted } from '../terminal';
import type { Choices } from './files';

/** Where a new plugin goes, so that the other commands find it under its name. */
export function placeFor(
  name: string,
  dir: string,
  { isGoodie = false, ifTaken = 'Choose another name' } = {},
): { folder: string; kind: Choices['kind'] } {
  const usesShare = ['spice', 'goodie'].some((kind) => existsSync(join(dir, 'share', kind)));
  const kind = usesShare && isGoodie ? 'goodie' : 'spice';
  const folder = usesShare ? join(dir, 'share', kind, name) : join(dir, name);
  const others = existsSync(dir) ? discoverPlugins(dir) : [];
  if (others.some((other) => other.dir === resolve(dir))) {
    throw new Error(
      `${resolve(dir)} is itself a plugin. Give the folder above it: --dir ${quoted(join(dir, '..'))}`,
    );
  }
  const taken = existsSync(folder) ? folder : others.find((other) => other.name === name)?.dir;
  if (taken)
    throw new Error(`${relative('.', taken)} already exists, and is unchanged. ${ifTaken}, or give --dir.`);
  return { folder, kind };
}

export function printRows(rows: [string, string][]): void {
  const width = Math.max(...rows.map(([left]) => left.length));
  for (const [left, right] of rows) console.log(`  ${left.padEnd(width)}  ${paint('dim', right)}`);
}

export function printNextSteps(
  name: string,
  query: string,
  { dir, asksApi, isPackage }: { dir: string; asksApi: boolean; isPackage?: boolean },
): void {
  const folder = relative('.', dir) && quoted(relative('.', dir));
  const option = folder && `--dir ${folder}`;
  const command = (...words: string[]) => ['npx spice', ...words].filter(Boolean).join(' ');
  const rows: [string, string][] = [
    [command('dev', folder, asksApi ? '--offline' : ''), `then search for: ${query}`],
    [command('query', option, quoted(query)), 'see what fires'],
    [command('test', option, name), 'run its cases'],
  ];
  if (isPackage)
    rows.push([`npm pack ${quoted(`./${relative('.', dir)}`)}`, 'make the file that others install']);
  console.log('\nNext:');
  printRows(rows);
}
