const SPAN = 2 ** 53;

/** A whole number from 0 to `count - 1`, each as likely as the next, from the system's secure source. */
export function randomBelow(count: number): number {
  if (!Number.isInteger(count) || count < 1 || count > SPAN)
    throw new RangeError(`randomBelow got ${count}. Give it a whole number from 1 to 2 ** 53.`);
  // Draws past the last whole multiple of `count` would favour the low numbers.
  const limit = SPAN - (SPAN % count);
  for (;;) {
    const [high = 0, low = 0] = crypto.getRandomValues(new Uint32Array(2));
    const drawn = (high >>> 11) * 2 ** 32 + low;
    if (drawn < limit) return drawn % count;
  }
}
