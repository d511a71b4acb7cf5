export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Whether there is something to print. Unlike truthiness, 0 counts. */
export const isPresent = (value: unknown): boolean => Boolean(value) || value === 0;

/** The text to print. A plain object, where an API was expected to send text, has none. */
export const asText = (value: unknown): string =>
  isPresent(value) && (value as object).toString !== Object.prototype.toString ? String(value) : '';

export const asList = <Value>(value: Value | Value[]): Value[] => (Array.isArray(value) ? value : [value]);

/** Looks a name up in a table without finding `constructor` and its kin. */
export const lookUp = <Value>(table: Record<string, Value> | undefined, key: unknown): Value | undefined =>
  table && Object.hasOwn(table, String(key)) ? table[String(key)] : undefined;

/** Follows a dot path such as `a.b.0`. Gives `null` when the way is blocked before the last step. */
export function getProperty(object: unknown, path: string): unknown {
  if (!path) return null;
  let value = object;
  for (const key of String(path).split('.')) {
    if (!value) return null;
    const leadsToPrototype = key === '__proto__' || key === 'constructor';
    value = leadsToPrototype ? lookUp(Object(value), key) : (value as Record<string, unknown>)[key];
  }
  return value;
}

/** A copy without the keys whose value is `undefined`, which count as absent. */
export function definedOnly<Source extends object>(source: Source | undefined): Source {
  const copy = { ...source } as Source;
  for (const key in copy) if (copy[key] === undefined) delete copy[key];
  return copy;
}
