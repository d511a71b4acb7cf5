import { config } from './config';

export function getQuery(): string {
  const query =
    config.query ?? new URLSearchParams(globalThis.location?.search).get(config.queryParam ?? 'q');
  return String(query ?? '')
    .trim()
    .replace(/\s+/g, ' ');
}

// A lone surrogate would make encodeURIComponent throw.
export const encodeText = (text: string): string =>
  encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, '\ufffd'));

export function decodeSafely(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
