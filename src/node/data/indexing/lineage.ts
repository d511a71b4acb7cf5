// Whether a server's copy of the data is older than the one that a shared index was built from.
import { statSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, relative, sep } from 'node:path';
import { SourceError } from '../../../shared/source-error';
import type { Source } from '../source';
import type { IndexSummary, Lineage } from '../store/store';

const KEPT_DIGESTS = 1000;
const DIGEST_LENGTH = 16;

/** A clock that ran ahead must not hold off every later copy. */
const timeOf = (path: string): number => Math.min(Date.now(), statSync(path).mtimeMs);
const nameOf = (file: string, { base }: Source): string => relative(base, file).replaceAll(sep, '/');

/** The lineage of the index that `source` would make in the place of `replaced`. */
export function lineageOf(source: Source, replaced?: IndexSummary): Lineage {
  const newest = source.files
    .map((file) => ({ file, time: timeOf(file) }))
    .reduce((a, b) => (b.time > a.time ? b : a));
  const earlier = replaced
    ? [replaced.digest.slice(0, DIGEST_LENGTH), ...(replaced.lineage?.earlier ?? [])]
    : [];
  return {
    place: `${hostname()}:${source.base}`,
    file: nameOf(newest.file, source),
    time: newest.time,
    earlier: [...new Set(earlier)].slice(0, KEPT_DIGESTS),
  };
}

/** A checkout or an image may give old data new times, so what was indexed before counts as older too. */
export function isOlder(source: Source, digest: string, { lineage: theirs }: IndexSummary): boolean {
  if (!theirs) return false;
  const own = lineageOf(source);
  // The removal of a file shows only in the time of its folder.
  const hasTheirFile = source.files.some((file) => nameOf(file, source) === theirs.file);
  const folders = hasTheirFile ? [] : [...new Set([source.base, ...source.files.map(dirname)])];
  const time = folders.map(timeOf).reduce((a, b) => Math.max(a, b), own.time);
  // An edit that was undone where it was made.
  if (own.place === theirs.place && time > theirs.time) return false;
  return time < theirs.time || theirs.earlier.includes(digest.slice(0, DIGEST_LENGTH));
}

export const behindWarning = ({ folder }: Source): SourceError =>
  new SourceError(
    folder.dir,
    undefined,
    'the database was indexed from newer data than this, and answers from that. To put this in its place, run `spice index`.',
  );
