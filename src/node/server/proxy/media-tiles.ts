// Map tiles are kept and revalidated as their server says: https://operations.osmfoundation.org/policies/tiles/
import type { IncomingHttpHeaders } from 'node:http';
import { LRUCache } from 'lru-cache';
import type { Received } from '../client/exchange';
import { conditionsFor, headersToKeep, NOT_MODIFIED } from '../client/validators';
import { lifetimeByHeaders, staleLimitByHeaders } from './freshness';

/** What OpenStreetMap asks for where the headers say nothing. */
const USUAL_LIFETIME = 7 * 86_400_000;
/** Roughly what an entry costs besides its picture. */
const ENTRY_OVERHEAD = 1000;

export type Media = Received & {
  type: string;
  /** Set for a tile: the seconds for which a browser may keep it. */
  maxAge?: number;
};

/** Fetches a tile. With `conditions`, further headers of the request, the status may be 304. */
type Load = (conditions?: Record<string, string>) => Promise<Media>;

interface Tile {
  media: Media;
  freshUntil: number;
}

function lifetimeOf({ status, headers }: Media): number {
  const isSilent = headers['cache-control'] === undefined && headers.expires === undefined;
  return isSilent ? USUAL_LIFETIME : lifetimeByHeaders(status, headers);
}

const mayBeStored = (headers: IncomingHttpHeaders): boolean =>
  !/\b(no-store|private)\b/i.test(String(headers['cache-control']));

async function refresh(load: Load, old?: Media): Promise<Tile> {
  let media = await load(old && conditionsFor(old.headers));
  if (old && media.status === NOT_MODIFIED)
    media = { ...old, headers: { ...headersToKeep(old.headers), ...media.headers } };
  return { media, freshUntil: Date.now() + lifetimeOf(media) };
}

/** Returns a function that gives a tile from memory, and loads each at most once at a time. */
export function createTileCache(maxBytes: number): (key: string, load: Load) => Promise<Media> {
  const tiles = new LRUCache<string, Tile>({
    maxSize: Math.max(1, Math.floor(maxBytes)),
    sizeCalculation: ({ media }, key) => media.bytes.length + key.length + ENTRY_OVERHEAD,
  });
  const pending = new Map<string, Promise<Tile>>();

  async function renew(key: string, load: Load, old?: Tile): Promise<Tile> {
    try {
      const tile = await refresh(load, old?.media);
      if (mayBeStored(tile.media.headers)) tiles.set(key, tile);
      else tiles.delete(key);
      return tile;
    } catch (error) {
      if (old && Date.now() < old.freshUntil + staleLimitByHeaders(old.media.headers)) return old;
      throw error;
    } finally {
      pending.delete(key);
    }
  }

  return async (key, load) => {
    let tile = tiles.get(key);
    if (!tile || tile.freshUntil <= Date.now()) {
      if (!pending.has(key)) pending.set(key, renew(key, load, tile));
      tile = await pending.get(key)!;
    }
    return { ...tile.media, maxAge: Math.max(0, Math.round((tile.freshUntil - Date.now()) / 1000)) };
  };
}
