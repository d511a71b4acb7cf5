/**
 * Keeps what `make` gives for the keys used last, as an `Intl` object takes longer to make than an answer does.
 * When it is full, it forgets the one that has gone unused for longest.
 */
export function remember<Value>(make: (key: string) => Value, kept = 200): (key: string) => Value {
  const made = new Map<string, Value>();
  return (key) => {
    const known = made.get(key);
    // Until it is full, their order does not matter.
    if (known !== undefined && made.size < kept) return known;
    const value = made.has(key) ? (known as Value) : make(key);
    made.delete(key);
    if (made.size >= kept) made.delete(made.keys().next().value!);
    made.set(key, value);
    return value;
  };
}
