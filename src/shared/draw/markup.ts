import { asText, isObject } from '../values';

/** Escapes a value for HTML text or a double-quoted attribute. A `SafeString` stays as it is. */
export function escape(value: unknown): string {
  // Most values are absent or text already, and every tile has a dozen.
  if (value === undefined) return '';
  if (typeof value !== 'string') return isSafeString(value) ? String(value) : escape(asText(value));
  return value
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

export const isSafeString = (value: unknown): boolean =>
  isObject(value) && typeof value.toHTML === 'function';

/** Writes an element. `content` is HTML; attributes are escaped, and left out when they are empty. */
export function tag(name: string, attributes: Record<string, unknown>, content?: string): string {
  let html = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key] && escape(attributes[key]);
    if (value) html += ` ${key}="${value}"`;
  }
  return content === undefined ? `${html}>` : `${html}>${content}</${name}>`;
}

export const classNames = (...names: unknown[]): string => names.filter(Boolean).join(' ');

export const linkTo = (href: unknown, content: string, className?: unknown): string =>
  href ? tag('a', { href, class: className }, content) : content;
