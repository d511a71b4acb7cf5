/**
 * Keeps what `make` gives for the keys used last, as an `Intl` object takes longer to make than an answer does.
 * When it is full, it forgets the one that has gone unused for longest.
 */
export function remember<Value>(make: (key: string) => Value, kept = 200): (key: string) => Value {
  const made = new Map<string, Value>();
  return (key) => {
    const value = made.has(key) ? made.get(key)! : make(key);
    made.delete(key);
    if (made.size >= kept) made.delete(made.keys().next().value!);
    made.set(key, value);
    return value;
  };
}
