import type { Reader } from '../read/reading';
import type { Format } from '../settings';

/** Each is loaded only when a source of its format has to be indexed. */
export const READERS: Record<Format, () => Promise<Reader>> = {
  fathead: async () => (await import('./fathead')).readFathead,
  longtail: async () => (await import('./longtail')).readLongtail,
  'cheat-sheets': async () => (await import('./cheat-sheets')).readCheatSheets,
  table: async () => (await import('./table')).readTable,
  markdown: async () => (await import('./markdown')).readMarkdown,
  tldr: async () => (await import('./tldr')).readTldr,
  zim: async () => (await import('../zim/titles')).readTitles,
};
