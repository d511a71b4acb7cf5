import { createHash, type Hash } from 'node:crypto';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { codeOf } from '../match/language';
import type { Source } from '../source';

const END_BYTES = 4096;
/** Raise it when the same tldr pages give other rows. Tables and Markdown have `REVISION`. */
const TLDR_READER = 2;

/** Starts a hash with the settings that decide what is stored. Any other takes effect with no new index. */
function hashOfSettings({ format, isFullText, settings }: Source): Hash {
  const { encoding, columns, min_abstract_length: shortest } = settings;
  // English adds nothing, so that released indexes stay current.
  const language = [codeOf(settings.language)].filter((code) => code !== 'en' && isFullText);
  const reader = format === 'tldr' ? [TLDR_READER] : [];
  const sections = format === 'markdown' && !isFullText && settings.faq ? ['faq'] : [];
  return createHash('sha256').update(
    JSON.stringify([format, isFullText, encoding, columns, shortest, ...language, ...reader, ...sections]),
  );
}

/** From the files' sizes and times: quick, but it differs between two copies of the same data. */
export function stampOf(source: Source): { stamp: string; bytes: number } {
  const hash = hashOfSettings(source);
  let bytes = 0;
  for (const file of source.files) {
    const { size, mtimeMs, ctimeMs } = statSync(file);
    hash.update(JSON.stringify([file, size, mtimeMs, ctimeMs]));
    bytes += size;
  }
  return { stamp: hash.digest('hex'), bytes };
}

/** A ZIM file may have 100 GB. It starts with its own identifier and ends with its checksum. */
function hashEnds(hash: Hash, descriptor: number, size: number): void {
  const bytes = Buffer.alloc(END_BYTES);
  for (const position of [0, Math.max(0, size - END_BYTES)])
    hash.update(bytes.subarray(0, readSync(descriptor, bytes, 0, END_BYTES, position)));
}

/** From the files' contents, so it is the same on every machine. */
export function digestOf(source: Source): string {
  const hash = hashOfSettings(source);
  const buffer = Buffer.allocUnsafe(1 << 20);
  for (const file of source.files) {
    const { size } = statSync(file);
    hash.update(JSON.stringify([relative(source.base, file).replaceAll(sep, '/'), size]));
    const descriptor = openSync(file, 'r');
    try {
      if (source.format === 'zim') hashEnds(hash, descriptor, size);
      else for (let length; (length = readSync(descriptor, buffer));) hash.update(buffer.subarray(0, length));
    } finally {
      closeSync(descriptor);
    }
  }
  return hash.digest('hex');
}
