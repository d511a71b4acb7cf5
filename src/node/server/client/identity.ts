import { readFileSync } from 'node:fs';
import { inPackage } from '../../package-root';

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
