// Back ends and scripts both draw with this, so it uses nothing of Node's.

const SPAN = 2 ** 53;

/** A whole number from 0 to `count - 1`, each as likely as the next. */
export function randomBelow(count: number): number {
  // Draws past the last whole multiple of `count` would favour the low numbers.
  const limit = SPAN - (SPAN % count);
  for (;;) {
    const [high = 0, low = 0] = crypto.getRandomValues(new Uint32Array(2));
    const drawn = (high >>> 11) * 2 ** 32 + low;
    if (drawn < limit) return drawn % count;
  }
}

export const times = <Value>(count: number, make: () => Value): Value[] =>
  Array.from({ length: count }, make);

/** The fields of a `result` that change with each draw. */
export interface Draw {
  title: string;
  description?: string;
}
