import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const VOCABULARY = 50_000;
const SYLLABLES = [...'bdfgklmnprtvz'].flatMap((consonant) => [...'aiou'].map((vowel) => consonant + vowel));

export const scaled = (count) => Math.round(count * Number(process.env.SCALE ?? 1));
export const shown = (count) => Math.round(count).toLocaleString('en');

let seed = 7;
export const random = (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;
export const pick = (list) => list[random(list.length)];

const spell = (number) =>
  number ? spell(Math.floor(number / SYLLABLES.length)) + SYLLABLES[number % SYLLABLES.length] : '';
/** The most common comes first. */
export const WORDS = Array.from({ length: VOCABULARY }, (_, rank) => spell(rank + SYLLABLES.length));

/** By Zipf's law, as in real text. None is a stop word, so the commonest are in nearly every document. */
const word = () => WORDS[Math.floor(VOCABULARY ** (random(1e6) / 1e6)) - 1];
export const words = (count) => Array.from({ length: count }, word).join(' ');

const scratch = mkdtempSync(join(tmpdir(), 'spice-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function folder(...path) {
  mkdirSync(join(scratch, ...path), { recursive: true });
  return join(scratch, ...path);
}

/** Writes `count` pieces to a file, without holding them all. */
export function writeEach(file, count, pieceAt) {
  writeFileSync(file, '');
  for (let start = 0; start < count; start += 10_000) {
    const pieces = Array.from({ length: Math.min(10_000, count - start) }, (_, at) => pieceAt(start + at));
    appendFileSync(file, pieces.join(''));
  }
}

/** A Fathead source in which one row in four is a redirect. */
export function writeFathead(dir, count, titleAt) {
  const texts = Array.from({ length: 1000 }, () => `<p>${words(18)}</p>`);
  writeEach(join(dir, 'output.txt'), count, (at) =>
    at % 4 === 3
      ? `${titleAt(at)}\tR\t${titleAt(at - 1)}${'\t'.repeat(10)}\n`
      : `${titleAt(at)}\tA${'\t'.repeat(10)}${pick(texts)}\thttps://example.org/${at}\n`,
  );
}
