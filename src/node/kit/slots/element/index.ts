import { fold } from '../../../../shared/sentences/fold';
import type { Slot } from '../../../../shared/sentences/slot';
import { wordsOn } from '../../words';
import { WEIGHTS } from './weights';

/** A chemical element. */
export interface Element {
  number: number;
  symbol: string;
  /** In the sentence's language, else in English. */
  name: string;
  /** Its standard atomic weight. */
  weight: number;
  /** How many decimals of `weight` are known. With none, it is the mass number of a long-lived isotope. */
  decimals: number;
}

export interface ElementOptions {
  /** What may stand for the element, in any case. Default: its name or its symbol. */
  by?: ('name' | 'symbol' | 'number')[];
}

const tableIn = wordsOn('elements', (words: Record<string, string | string[]>) => {
  const table = {
    name: new Map<string, Element>(),
    symbol: new Map<string, Element>(),
    number: new Map<string, Element>(),
  };
  for (const [at, row] of WEIGHTS.trim().split(/\s+/).entries()) {
    const [symbol = '', weight = ''] = row.split(':');
    const names = [words[symbol] ?? symbol].flat();
    const decimals = weight.split('.')[1]?.length ?? 0;
    const element = Object.freeze({
      number: at + 1,
      symbol,
      name: names[0]!,
      weight: Number(weight),
      decimals,
    });
    for (const name of names) table.name.set(fold(name), element);
    table.symbol.set(fold(symbol), element);
    table.number.set(String(element.number), element);
  }
  return table;
});

/** A slot for a chemical element. */
export function element({ by = ['name', 'symbol'] }: ElementOptions = {}): Slot<Element> {
  const english = tableIn('en')!;
  return {
    longest: 2,
    read(text, { language }) {
      const [table, key] = [tableIn(language) ?? english, fold(text)];
      const value = by.map((kind) => table[kind].get(key)).find(Boolean);
      return value && { value };
    },
  };
}
