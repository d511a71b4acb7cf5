import { relevanceTest } from '../text/relevance';
import { asList, getProperty, isObject, isPresent, lookUp } from '../values';
import { blame, OptionError } from '../option-error';
import { LIMITS, refuseOver } from '../limits';
import type { AddOptions, Fields, Relevancy, RelevancyTerm } from './options';

function normalizeAll(data: unknown[], normalize: AddOptions['normalize']): Fields[] {
  const items: Fields[] = [];
  for (const raw of data) {
    if (raw == null) continue;
    const extra = normalize ? normalize(raw as Fields) : {};
    if (extra instanceof Promise)
      throw new OptionError('normalize', 'is async. Fetch first, or use item.set.');
    // Spreading defines keys where assigning would set them, so `__proto__` in API data stays a field.
    if (extra) items.push({ ...(isObject(raw) ? raw : { value: raw }), ...(isObject(extra) && extra) });
  }
  return items;
}

const blockName = ({ type = 'primary' }: Relevancy = {}): string | null => type;

function keepRelevant(items: Fields[], relevancy: Relevancy, query: string): Fields[] {
  const block = lookUp(relevancy, blockName(relevancy));
  if (!block) return items;
  if (!Array.isArray(block)) {
    throw new OptionError(
      `relevancy.${blockName(relevancy)}`,
      `is not a list. Write it as [{ key: 'title' }].`,
    );
  }
  const terms: RelevancyTerm[] = block;
  const keyed = terms.filter(({ key }) => key);
  const isRelevant = relevanceTest(query, relevancy.skip_words);
  const passes = (item: Fields, { key = '', match, strict }: RelevancyTerm) => {
    const value = getProperty(item, key);
    return isPresent(value) && (match ? String(value).search(match) >= 0 : isRelevant(value, strict));
  };
  return items.filter(
    (item) =>
      terms.every(({ required }) => !required || getProperty(item, required)) &&
      (!keyed.length || keyed.some((term) => passes(item, term))),
  );
}

function dropRepeats(items: Fields[], dup: string | string[], seen: Set<string>): Fields[] {
  return items.filter((item) => {
    const values = asList(dup).map((path) => getProperty(item, path));
    if (!values.some(isPresent)) return true;
    const key = JSON.stringify(values);
    return !seen.has(key) && seen.add(key);
  });
}

/** Normalizes and filters one call's data. `seen` holds the `dup` values of the answer's earlier calls. */
export function admitItems(options: AddOptions, seen: Set<string>, query: string) {
  const data = asList<unknown>(options.data);
  const { relevancy } = options;
  refuseOver(LIMITS.items, data.length, 'items');
  const normalized = blame('normalize', () => normalizeAll(data, options.normalize));
  const relevant = relevancy
    ? blame('relevancy', () => keepRelevant(normalized, relevancy, query))
    : normalized;
  const dup = relevancy?.dup;
  const items = dup ? blame('relevancy.dup', () => dropRepeats(relevant, dup, seen)) : relevant;
  const dropped = {
    normalize: data.length - normalized.length,
    relevancy: normalized.length - relevant.length,
    dup: relevant.length - items.length,
  };
  return { items, dropped };
}

/** The name of the order to start in, or `''` for the API's own. */
export function defaultOrder({ sort_default: given, sort_fields, relevancy }: AddOptions): string {
  const name = isObject(given) ? lookUp(given, blockName(relevancy)) : given;
  return name && lookUp(sort_fields, name) ? name : '';
}

/** Sorts a copy, then moves exact matches and boosted items to the front. */
export function orderItems(items: Fields[], { sort_fields }: AddOptions, order: string): Fields[] {
  const compare = lookUp(sort_fields, order);
  const sorted = compare ? blame(`sort_fields.${order}`, () => [...items].sort(compare)) : items;
  const ranks: Fields[][] = [[], [], []];
  for (const item of sorted) ranks[item.exactMatch ? 0 : item.boost ? 1 : 2]!.push(item);
  return ranks.flat();
}
