import { element, type SlotContext } from 'spice-runtime/kit';
import { atomsOf, type Atoms } from './formula';
import { spellingsOf } from './spelling';

export interface Substance {
  formula: string;
  atoms: Atoms;
}

const symbols = element({ by: ['symbol'] });

/** More atoms of one element alone are a slip of the finger, but for the carbon balls. */
const isLikely = (atoms: Atoms) =>
  atoms.size > 1 || [...atoms].every(([{ symbol }, count]) => count <= 8 || symbol === 'C');

/** A formula as a chemist writes it. */
export function substanceOf(formula: string, context: SlotContext): Substance | undefined {
  const atoms = atomsOf(formula, (symbol) => symbols.read(symbol, context)?.value);
  return atoms && { formula, atoms };
}

/** A formula as anyone types it. */
export function readSubstance(text: string, context: SlotContext): Substance | undefined {
  const typed = text.normalize('NFKC').replace(/ ?([·.*•]) ?/g, '$1');
  if (typed.length > 60 || typed.includes(' ')) return undefined;
  const alone = symbols.read(typed, context)?.value.symbol;
  const substance = [...spellingsOf(typed), ...(alone ? [alone] : [])]
    .map((formula) => substanceOf(formula, context))
    .find(Boolean);
  return substance && isLikely(substance.atoms) ? substance : undefined;
}
