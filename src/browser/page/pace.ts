/** Longer than the gap between two keys of someone who is typing. */
export const PAUSE_MS = 300;

const lastAsked = new WeakMap<object, number>();

/**
 * Resolves when a bar may ask the server, which calls APIs as soon as it is asked: at once for a lone query, and
 * after a pause for one that closely follows another. Resolves to `false` if the query was replaced meanwhile.
 */
export async function awaitPause(bar: object, signal: AbortSignal): Promise<boolean> {
  // Of the queries that one script sets, only the last counts.
  await Promise.resolve();
  if (signal.aborted) return false;
  const followsAnother = performance.now() - (lastAsked.get(bar) ?? -Infinity) < PAUSE_MS;
  lastAsked.set(bar, performance.now());
  if (!followsAnother) return true;
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  // Someone who stopped to think may well go on.
  if (!signal.aborted) lastAsked.set(bar, performance.now());
  return !signal.aborted;
}
