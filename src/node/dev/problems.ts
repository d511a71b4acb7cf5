import { relative, resolve, sep } from 'node:path';
import { readText } from '../compile/read-text';
import { SourceError } from '../../shared/source-error';
import { messageOf } from '../server/log';
import { hideKeys } from '../server/service';
import { locateFrames, type Site } from '../server/site/site';
import type { Problem } from '../../shared/gallery-protocol';

const LINES_AROUND = 2;
const LONGEST_LINE = 300;

/** A file's path below the plugins' folder, as the page and the terminal show it. */
export const shownPath = (dir: string, file: string): string =>
  relative(dir, resolve(file)).replaceAll(sep, '/');

function readExcerpt(site: Site, file: string, line: number): Problem['excerpt'] {
  if (file.endsWith('.env')) return undefined;
  try {
    const start = Math.max(1, line - LINES_AROUND);
    const lines = hideKeys(site, readText(file)).trimEnd().split('\n');
    return {
      start,
      lines: lines.slice(start - 1, line + LINES_AROUND).map((text) => text.slice(0, LONGEST_LINE)),
    };
  } catch {
    return undefined;
  }
}

const describePlace = (dir: string, site: Site, file: string, line?: number): Omit<Problem, 'message'> => ({
  file: shownPath(dir, file),
  line,
  excerpt: line ? readExcerpt(site, file, line) : undefined,
});

export function describeError(dir: string, site: Site, error: unknown, plugin?: string): Problem {
  if (!(error instanceof SourceError)) return { plugin, message: hideKeys(site, messageOf(error)) };
  return {
    plugin,
    message: hideKeys(site, error.reason),
    ...describePlace(dir, site, error.file, error.line),
  };
}

/** Describes the source that some `<name>:<line>` frames lead to. */
export function describeFrames(dir: string, site: Site, given: string[]): Omit<Problem, 'message'> {
  const frames = given
    .map((frame) => frame.split(':'))
    .map(([name = '', line]) => ({ name, line: Number(line) }));
  const place = locateFrames(site, frames);
  return place ? describePlace(dir, site, place.file, place.line) : {};
}

export const problemLine = ({ file, line, message }: Problem): string =>
  file ? `${file}${line ? `:${line}` : ''}: ${message}` : message;
