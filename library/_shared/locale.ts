/** The reader's locale as `Intl` takes it. `lang` is what a handle gets. */
export const localeOf = ({ locale }: { locale: string }): string => locale.replace('_', '-') || 'en-US';

export const regionOf = (locale: string): string => locale.split('-')[1] ?? '';

const KEPT = 200;

/** Keeps what `make` gives for recent keys, as an `Intl` object takes longer to make than an answer does. */
export function remember<Value>(make: (key: string) => Value): (key: string) => Value {
  const made = new Map<string, Value>();
  return (key) => {
    if (!made.has(key)) {
      if (made.size >= KEPT) made.clear();
      made.set(key, make(key));
    }
    return made.get(key)!;
  };
}
