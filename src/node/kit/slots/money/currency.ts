import { fold } from '../../../../shared/sentences/fold';
import type { Reading, Slot, SlotContext } from '../../../../shared/sentences/slot';
import { currencyOf, keyOf, namesIn, type Names } from './names';

/** `india rupee`, `swedish kroner`, `dollar us`, `cad $` */
function readWithPlace(key: string, { byKey, byPlace }: Names): string | undefined {
  const [first, last] = [key.indexOf(' '), key.lastIndexOf(' ')];
  const find = (place: string, unit: string) => {
    const codes = byKey.get(unit)?.codes;
    const code = codes && (byPlace.get(place) ?? place.toUpperCase());
    return code && codes.has(code) ? code : undefined;
  };
  if (first < 0) return undefined;
  return find(key.slice(0, last), key.slice(last + 1)) ?? find(key.slice(first + 1), key.slice(0, first));
}

/** A name that several currencies share means the reader's own, if it can. */
export function readCurrency(folded: string, { language, reader }: SlotContext): Reading<string> | undefined {
  const [key, names] = [keyOf(folded), namesIn(language)];
  const name = names.byKey.get(key);
  if (!name) {
    const value = readWithPlace(key, names);
    return value ? { value } : undefined;
  }
  const { codes, usual, doubtful } = name;
  const own = codes.size > 1 ? currencyOf(reader.country) : [...codes][0];
  const value = own && codes.has(own) ? own : usual;
  return value ? { value, doubtful } : undefined;
}

/** A slot for a currency, whose value is its ISO 4217 code. With `countries`, a country's name stands for its own. */
export function currency({ countries = false }: { countries?: boolean } = {}): Slot<string> {
  return {
    longest: 9,
    read(text, context) {
      const folded = fold(text);
      const reading = readCurrency(folded, context);
      const value = !reading && countries && namesIn(context.language).byCountry.get(keyOf(folded));
      return value ? { value, doubtful: true } : reading;
    },
  };
}
