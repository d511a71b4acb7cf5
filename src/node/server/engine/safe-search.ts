export type SafeSearch = 'on' | 'off' | 'strict';

const SAFE_OFF = /(?<!\S)!safeoff(?!\S)\s*/gi;

/** Takes `!safeoff` out of a query: it is a word to the server, and no part of what the reader asks. */
export function readSafeOff(
  typed: string,
  setting: SafeSearch = 'on',
): { query: string; safeSearch: SafeSearch } {
  const query = typed.includes('!') ? typed.replace(SAFE_OFF, '') : typed;
  if (query === typed) return { query, safeSearch: setting };
  return { query: query.trimEnd(), safeSearch: setting === 'strict' ? 'strict' : 'off' };
}
