import type { Settings } from './settings';
import { lookUp } from './values';

/** Fills in `%s`, `%d`, `%.2f` and their numbered forms, such as `%2$s`. */
export function sprintf(format: string, ...values: unknown[]): string {
  let next = 0;
  return String(format).replace(/%%|%(?:(\d+)\$)?(?:\.(\d+))?([sdf])/g, (_, position, digits, type) => {
    if (!type) return '%';
    const value = values[position ? position - 1 : next++];
    if (type === 's') return String(value ?? '');
    return type === 'd' || digits ? Number(value).toFixed(digits) : String(Number(value));
  });
}

/** The page's translation of an English text, or the text itself, with `values` filled in if there are any. */
export function translate({ strings }: Settings, text: string, ...values: unknown[]): string {
  const translated = String(lookUp(strings, text) ?? text);
  return values.length ? sprintf(translated, ...values) : translated;
}
