import { LIMITS } from '../../limits';
import type { Archive, Item } from '../file/archive';

/** Stands for the file while an address is resolved. */
const INSIDE = 'https://zim.invalid';

export interface Place {
  item: Item;
  /** The `id` of one of its sections. */
  section?: string;
}

/** What an address in a page leads to, through any redirects. Nothing, if that is not in the file. */
export function placeOf(archive: Archive, from: Item, href: string): Place | undefined {
  const base = `${INSIDE}/${from.namespace}/${from.path.split('/').map(encodeURIComponent).join('/')}`;
  let path: string, section: string;
  try {
    const { origin, pathname, hash } = new URL(href, base);
    if (origin !== INSIDE) return undefined;
    [path, section] = [decodeURIComponent(pathname), decodeURIComponent(hash.slice(1))];
  } catch {
    return undefined;
  }
  const item = archive.follow(archive.find(path.slice(1, 2), path.slice(3)), LIMITS.hops);
  return item && { item, section: section || undefined };
}
