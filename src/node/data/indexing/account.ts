import { filesLeftOut } from '../find/own-files';
import { isOwnData } from '../names';
import type { Source } from '../source';
import type { IndexSummary } from '../store/store';

const NAMES_SHOWN = 5;

const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

function takenFrom({ entries, pages = 0, tables = {} }: IndexSummary): string[] {
  const rows = Object.entries(tables).filter(([, count]) => count);
  const inPages = entries - rows.reduce((sum, [, count]) => sum + count, 0);
  return [
    ...rows.map(([file, count]) => `${counted(count, 'row')} of ${file}`),
    ...(pages ? [`${counted(inPages, 'entry', 'entries')} from ${counted(pages, 'page')}`] : []),
  ];
}

/** What an index took from a source, what it left out, and why, as lines to print below its faults. */
export function accountOf(source: Source, summary: IndexSummary, namesAll = false): string[] {
  const isOwn = isOwnData(source);
  const taken = isOwn ? takenFrom(summary) : [];
  const leftOut = [...(summary.leftOut ?? []), ...(isOwn ? filesLeftOut(source) : [])];
  const lines = leftOut.map(({ reason, names, count }) => {
    const shown = namesAll ? names : names.slice(0, NAMES_SHOWN);
    const more = count > shown.length ? ` and ${(count - shown.length).toLocaleString('en')} more` : '';
    return `Left out ${shown.join(', ')}${more}: ${reason}.`;
  });
  if (!taken.length) return lines;
  if (summary.faultCount) lines.push(`Found ${counted(summary.faultCount, 'fault')}, listed above.`);
  return [`Took ${taken.join(', ')}.`, ...(lines.length ? lines : ['Left out nothing.'])];
}
