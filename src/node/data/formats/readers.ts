import type { Reader } from '../read/reading';
import type { Format } from '../settings';
import type { Source } from '../source';
import { ownDataReader } from './own-data';

/** Each is loaded only when a source of its format has to be indexed. */
export const READERS: Record<Format, (source: Source) => Promise<Reader>> = {
  fathead: async () => (await import('./fathead')).readFathead,
  longtail: async () => (await import('./longtail')).readLongtail,
  'cheat-sheets': async () => (await import('./cheat-sheets')).readCheatSheets,
  table: ownDataReader,
  markdown: ownDataReader,
  tldr: async () => (await import('./tldr')).readTldr,
  zim: async () => (await import('../zim/titles')).readTitles,
};
