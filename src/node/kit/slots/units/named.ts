import { kindOf, symbolsOf, unitOf, type Factor } from '../../../../shared/kit/units/unit';
import { joined, languageOf, type Language, type Name } from './words';

export interface NamedUnit {
  symbol: string;
  kind: string;
  /** `foot` */
  one: string;
  /** `feet` */
  many: string;
}

function nameOfFactor([symbol, power]: Factor, { names, square, cubic }: Language): Name | undefined {
  const [before, after = ''] = ['#', square[0], cubic[0]][Math.abs(power) - 1]?.split('#') ?? [];
  return before === undefined
    ? undefined
    : (names.get(symbol)?.map((name) => joined(before, name) + after) as Name | undefined);
}

/** `square yards` and `grams per litre` are built from other units' names. */
function nameIn(symbol: string, language: Language): Name | undefined {
  const { factors } = unitOf(symbol);
  const [above, ...below] = factors.map((factor) => nameOfFactor(factor, language));
  const isRate = factors.every(([, power], index) => power > 0 === (index === 0));
  if (language.names.has(symbol) || !above || !isRate || below.includes(undefined))
    return language.names.get(symbol);
  return above.map((name) => [name, ...below.map((part) => part![0])].join(language.per[0])) as Name;
}

/**
 * The names, in a locale's language, of the units with these symbols. A kind, such as `length`, stands for those of
 * its units that the language has names for. A unit with no name has its symbol.
 */
export function namedUnits(symbolsOrKinds: readonly string[], locale: string): NamedUnit[] {
  const [code = '', ...rest] = locale.split('-');
  const language = languageOf(code) ?? languageOf('en')!;
  const spellings = Object.entries(language.spellings?.[rest.at(-1) ?? ''] ?? {});
  const spell = (name: string) => spellings.reduce((text, change) => text.replaceAll(...change), name);
  const symbols = symbolsOrKinds.flatMap((wanted) =>
    symbolsOf(wanted).length ? symbolsOf(wanted).filter((symbol) => nameIn(symbol, language)) : wanted,
  );
  return [...new Set(symbols)].map((symbol) => {
    const [one, many] = nameIn(symbol, language) ?? [symbol, symbol];
    return { symbol, kind: kindOf(symbol), one: spell(one), many: spell(many) };
  });
}
