import type { Element } from 'spice-runtime/kit';

export type Atoms = Map<Element, number>;
type BySymbol = (symbol: string) => Element | undefined;

const CLOSERS: Record<string, string> = { '(': ')', '[': ']' };
const HYDRATE = /[·.*•]/;
const MOST_ATOMS = 999;

function addTo(atoms: Atoms, more: Atoms, times: number): void {
  for (const [element, count] of more) atoms.set(element, (atoms.get(element) ?? 0) + count * times);
}

const takeCount = (tokens: string[]) => (/^[1-9]/.test(tokens[0] ?? '') ? Number(tokens.shift()) : 1);

/** Reads tokens up to `closer`, or to the end. */
function readGroup(tokens: string[], bySymbol: BySymbol, closer?: string): Atoms | undefined {
  const atoms: Atoms = new Map();
  for (let token; (token = tokens.shift()) !== closer;) {
    if (!token) return undefined;
    const element = /^[A-Z]/.test(token) && bySymbol(token);
    const part = element
      ? new Map([[element, 1]])
      : CLOSERS[token] && readGroup(tokens, bySymbol, CLOSERS[token]);
    const count = takeCount(tokens);
    if (!part || count > MOST_ATOMS) return undefined;
    addTo(atoms, part, count);
  }
  return atoms.size ? atoms : undefined;
}

/** `Ca(OH)2`, `CuSO4·5H2O` */
export function atomsOf(formula: string, bySymbol: BySymbol): Atoms | undefined {
  const atoms: Atoms = new Map();
  for (const [index, piece] of formula.split(HYDRATE).entries()) {
    const tokens: string[] = piece.match(/[A-Z][a-z]?|\d+|./g) ?? [];
    const times = index ? takeCount(tokens) : 1;
    const part = readGroup(tokens, bySymbol);
    // A point before anything but water is a decimal mark, as in `Fe0.95O`.
    if (!part || (index && formula.includes('.') && !piece.endsWith('H2O'))) return undefined;
    addTo(atoms, part, times);
  }
  return atoms;
}

export const writeFormula = (formula: string): string =>
  formula
    .replace(/(?<=[A-Za-z)\]])\d+/g, (count) => count.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]!))
    .replace(new RegExp(HYDRATE, 'g'), '·');
