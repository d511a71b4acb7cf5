import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { unescape } from 'node:querystring';
import { readCases } from '../compile/cases';
import { readJson } from '../compile/read-text';
import { byLongestPrefix } from '../server/call-path';

export const MAIN_SAMPLE = 'sample.json';

/** An entry of `cases.json` as it is written: it names its samples' files. */
export interface WrittenCase {
  query: string;
  call?: string | null;
  sample?: string;
  responses?: Record<string, string>;
}

/** The search that a plugin last answered, which any call of its is taken to serve. */
export interface Search {
  query: string;
  /** Its main call. */
  call?: string;
}

/** Throws a `SourceError` if a case or one of its samples is at fault. */
export const readWrittenCases = (dir: string): WrittenCase[] =>
  readCases(dir).length ? (readJson(join(dir, 'cases.json')) as WrittenCase[]) : [];

export const sampleOf = (dir: string, { sample }: Partial<WrittenCase> = {}): string | undefined =>
  sample ?? (existsSync(join(dir, MAIN_SAMPLE)) ? MAIN_SAMPLE : undefined);

export const isSameCall = (a: string | null | undefined, b: string | undefined): boolean =>
  Boolean(a && b && unescape(a) === unescape(b));

/** The case for a search: the one with its query, else one with its call. */
export function caseFor(cases: WrittenCase[], { query, call }: Partial<Search>): WrittenCase | undefined {
  const answered = cases.filter((entry) => entry.call !== null);
  return (
    answered.find((entry) => entry.query === query) ?? answered.find((entry) => isSameCall(entry.call, call))
  );
}

/** The sample for a call, and the query that it belongs to. A query with no case gets the first case's. */
export function findSample(
  dir: string,
  path: string,
  search?: Search,
): { file: string; query?: string } | undefined {
  const cases = readWrittenCases(dir).filter(({ call }) => call !== null);
  const own = caseFor(cases, search ?? {});
  const isMain = isSameCall(search?.call, path);
  for (const entry of isMain ? [] : [own ?? [], cases].flat()) {
    const file = byLongestPrefix(entry.responses ?? {}, path);
    if (file) return { file, query: entry.query };
  }
  const exact = isMain ? own : caseFor(cases, { call: path });
  const file = exact || isMain ? sampleOf(dir, exact ?? cases[0]) : undefined;
  if (!file) return undefined;
  // Cases that name no sample borrow sample.json, which was made for the first that uses it.
  const owner = exact?.sample ? exact : cases.find((entry) => sampleOf(dir, entry) === file);
  return { file, query: owner?.query };
}
