import type { Client } from '../client/client';
import { isSuccess } from '../client/exchange';
import { BASE_HEADERS } from '../client/identity';
import { NOT_MODIFIED } from '../client/validators';
import { HttpError } from '../http-error';
import { createTileCache, type Media } from './media-tiles';
import { mediaTypeOf, type MediaKind } from './media-type';

export type { MediaKind };

/** Tiles have this much of the cache's size again, so that they push no API's reply out. */
const TILES_SHARE = 1 / 4;

/** Reads an allow-list of `host`, `host:port` and `*.host`. */
export function compileAllowList(hosts: readonly string[]): (url: URL) => boolean {
  const entries = hosts.map((entry) => {
    const host = entry.replace(/^\*\./, '');
    if (/[/*@?#\s]/.test(host) || !URL.canParse(`http://${host}`)) {
      throw new Error(`"${entry}" is not a host. Write it as img.example.org, *.example.org or host:8080.`);
    }
    return {
      name: new URL(`http://${host}`).hostname,
      port: /:(\d+)$/.exec(host)?.[1],
      below: host !== entry,
    };
  });
  return ({ protocol, hostname, port, username, password }) => {
    if (!/^https?:$/.test(protocol) || username || password) return false;
    const usualPort = protocol === 'https:' ? '443' : '80';
    return entries.some(
      (entry) =>
        (entry.below ? hostname.endsWith(`.${entry.name}`) : hostname === entry.name) &&
        (entry.port ?? usualPort) === (port || usualPort),
    );
  };
}

export type MediaProxy = (address: string, range?: string, referer?: string) => Promise<Media>;

/** Returns a function that fetches one image or sound from a listed host. It throws an `HttpError`. */
export function createMediaProxy(
  kind: MediaKind,
  hosts: readonly string[],
  client: Client,
  limits: { upstreamTimeout: number; maxMediaBytes: number; cacheBytes: number },
): MediaProxy {
  const isAllowed = compileAllowList(hosts);
  const getTile = createTileCache(limits.cacheBytes * TILES_SHARE);

  async function receive(url: URL, asked: Record<string, string>): Promise<Media> {
    const received = await client.receive({
      origin: url.origin,
      path: url.pathname + url.search,
      headers: { ...BASE_HEADERS, accept: `${kind}/*`, 'accept-encoding': 'identity', ...asked },
      timeout: limits.upstreamTimeout,
      maxBytes: limits.maxMediaBytes,
      mayRedirect: isAllowed,
    });
    const { status, headers, bytes } = received;
    const isConditional = 'if-none-match' in asked || 'if-modified-since' in asked;
    if (status === NOT_MODIFIED && isConditional) return { ...received, type: '' };
    if (!isSuccess(status)) throw new HttpError(502, `The upstream answered ${status}.`);
    const hasStart = status !== 206 || /^bytes 0-/.test(String(headers['content-range']));
    const type = mediaTypeOf(kind, headers['content-type'], hasStart ? bytes : undefined);
    if (type) return { ...received, type };
    // A piece of a file may not show what it is.
    if (asked.range && status === 206) return receive(url, {});
    throw new HttpError(502, `The upstream's reply is not an allowed ${kind} type.`);
  }

  return async (address, range, referer) => {
    const absolute = address.startsWith('//') ? `https:${address}` : address;
    if (!URL.canParse(absolute)) throw new HttpError(400, `Give the ${kind}'s full URL as ?u=.`);
    const url = new URL(absolute);
    if (!isAllowed(url)) throw new HttpError(403, `This host is not on the ${kind} proxy's list.`);
    // Only map tiles come with a referrer, which OpenStreetMap forbids stripping. Its path may hold the query.
    if (kind === 'image' && referer && URL.canParse(referer)) {
      const page = `${new URL(referer).origin}/`;
      return getTile(`${page} ${url.href}`, (conditions) => receive(url, { referer: page, ...conditions }));
    }
    // Safari plays audio only from a server that honours ranges.
    return receive(url, range && /^bytes=\d*-\d*$/.test(range) ? { range } : {});
  };
}
