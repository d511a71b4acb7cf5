// The sense that is meant today, where WordNet's order puts an odd one first: its `tiger` is a fierce person.
import { readFileSync } from 'node:fs';
import { inPackage } from '../../../package-root';
import type { Sense } from './synsets';

let rows: Set<string> | undefined;

export function isLeading({ word, id }: Sense): boolean {
  rows ??= new Set(readFileSync(inPackage('tables', 'leading-senses.txt'), 'utf8').split(/\r?\n/));
  return rows.has(`${word.toLowerCase()} ${id}`);
}
