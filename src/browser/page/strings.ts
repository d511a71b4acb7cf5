import { config } from './config';

function fillPlaceholders(format: string, values: unknown[]): string {
  let next = 0;
  return format.replace(/%%|%(?:(\d+)\$)?(?:\.(\d+))?([sdf])/g, (_, position, digits, type) => {
    if (!type) return '%';
    const value = values[position ? position - 1 : next++];
    if (type === 's') return String(value ?? '');
    return type === 'd' || digits ? Number(value).toFixed(digits) : String(Number(value));
  });
}

/** Fills in `%s`, `%d`, `%.2f` and their numbered forms, such as `%2$s`. */
export function sprintf(format: string, ...values: unknown[]): string {
  const parts = String(format).split('%s');
  // Our own strings have only `%s`, and compiling the pattern takes longer than drawing a tile.
  if (parts.join('').includes('%')) return fillPlaceholders(String(format), values);
  return parts.reduce((text, part, index) => text + String(values[index - 1] ?? '') + part);
}

/** The page's translation of an English text, or the text itself. */
export const lookUpString = (text: string): string =>
  config.strings && Object.hasOwn(config.strings, text) ? String(config.strings[text]) : text;

export const translate = (text: string, ...values: unknown[]): string =>
  values.length ? sprintf(lookUpString(text), ...values) : lookUpString(text);
