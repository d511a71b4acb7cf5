import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { SourceError } from '../../../shared/source-error';
import { inPackage } from '../../package-root';
import type { Problem } from '../site/provider';
import type { Site } from '../site/site';

const PRODUCT = 'spice-runtime';

/**
 * All that an upstream learns of who is asking. The agent's version and contact are added as a request is sent, so
 * that they are no part of a cached reply's name.
 */
export const BASE_HEADERS = { 'user-agent': PRODUCT, accept: '*/*', 'accept-encoding': 'gzip, br' };

/** `spice-runtime/0.1.0 (ops@example.org)` */
export function userAgent(contact?: string): string {
  const { version } = JSON.parse(readFileSync(inPackage('package.json'), 'utf8')) as { version: string };
  const product = `${PRODUCT}/${version}`;
  return contact ? `${product} (${contact.trim().replace(/[()\\]/g, '\\$&')})` : product;
}

/** A back end's own `User-Agent`, or its lack of one, stays. */
export const withAgent = (headers: Record<string, string>, agent: string): Record<string, string> =>
  headers['user-agent'] === PRODUCT ? { ...headers, 'user-agent': agent } : headers;

/** For a server that has no contact: one warning, however many plugins' APIs want one. */
export function contactWarnings({ plugins, endpoints }: Site): Problem[] {
  const needy = [...endpoints.values()].filter(({ needsContact }) => needsContact);
  const names = [...new Set(needy.map(({ plugin }) => plugin))];
  const [plugin] = names;
  if (!plugin) return [];
  const { backend, dir } = plugins.get(plugin)!.folder;
  const reason =
    `the APIs of ${names.join(', ')} ask callers for a way to reach them, and may refuse those with none. ` +
    'Set SPICE_CONTACT, or --contact of `spice serve`, to your email address or a URL.';
  if (names.length === 1) return [{ plugin, error: new SourceError(backend ?? dir, undefined, reason) }];
  return [{ error: new SourceError(dirname(dir), undefined, reason) }];
}
