import { resolve } from 'node:path';
import { SourceError } from '../../shared/source-error';
import type { PluginFolder } from '../compile/find-plugins';
import { messageOf } from '../server/log';
import type { Source } from './source';
import type { IndexSummary } from './store/store';

/** Why a source was not indexed, and whether an earlier index stands in. */
export function failureOf(error: unknown, { dir }: PluginFolder, hasIndex = false): SourceError {
  const { file, line, reason } =
    error instanceof SourceError ? error : new SourceError(dir, undefined, messageOf(error));
  return new SourceError(file, line, hasIndex ? `${reason} The last good index still answers.` : reason);
}

/** The first `most` of a source's bad rows, and how many are left. */
export function badRowsOf(
  { base, folder }: Source,
  { faults, faultCount }: IndexSummary,
  most = Infinity,
): SourceError[] {
  const shown = faults
    .slice(0, most)
    .map(({ file, line, reason }) => new SourceError(resolve(base, file), line, reason));
  if (shown.length === faultCount) return shown;
  const where = shown.length < faults.length ? ' `spice index` lists them.' : '';
  const rest = `${(faultCount - shown.length).toLocaleString('en')} more rows are bad.${where}`;
  return [...shown, new SourceError(folder.dir, undefined, rest)];
}
