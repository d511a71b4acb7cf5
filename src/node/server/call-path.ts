import { unescape } from 'node:querystring';

export const CALL_ROOT = '/js/spice/';

/** Where a plugin's calls start: `/js/spice/lastfm/artist/`. */
export const callPrefix = (path: string): string => `${CALL_ROOT}${encodeURI(path)}/`;

/** A Perl module's file or package, less its namespace, as a plugin's path: `Lastfm/ArtistAlbum` is `lastfm/artist_album`. */
export const pathOfModule = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();

export const callbackName = (path: string): string => `ddg_spice_${path.replaceAll('/', '_')}`;

/** Escapes every byte but `A-Z a-z 0-9 - _ . ~`. */
export function escapeArgument(text: string): string {
  // Half of a surrogate pair would make encodeURIComponent throw.
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export function withoutSearch(url: string): string {
  const mark = url.indexOf('?');
  return mark < 0 ? url : url.slice(0, mark);
}

/** The value of the longest key that a call path starts with, however either is escaped. */
export function byLongestPrefix<Value>(table: Record<string, Value>, path: string): Value | undefined {
  const prefixes = Object.keys(table).filter((prefix) => unescape(path).startsWith(unescape(prefix)));
  const [longest] = prefixes.sort((a, b) => b.length - a.length);
  return longest === undefined ? undefined : table[longest];
}
