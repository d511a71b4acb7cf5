import {
  element,
  formatNumber,
  optional,
  readerOf,
  result,
  type Fact,
  type Slot,
  type Translate,
} from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { writeFormula, type Atoms } from './formula';
import { readSubstance, substanceOf, type Substance } from './substance';

const DIATOMIC = ['H', 'N', 'O', 'F', 'Cl', 'Br', 'I'];

const byName = element({ by: ['name'] });
const formula: Slot<Substance> = {
  longest: 60,
  read(text, context) {
    const value = readSubstance(text, context);
    return value && { value };
  },
};

/** With no more decimals than the least sure of its atomic weights has. */
function writeMass(mass: number, atoms: Atoms, { locale }: Translate, plain = false): string {
  const known = Math.min(...[...atoms.keys()].map(({ decimals }) => decimals));
  const maximumFractionDigits = Math.min(known, mass < 100 ? 3 : 2);
  return formatNumber(mass, locale, { maximumFractionDigits, plain });
}

function factsOf(atoms: Atoms, total: number, t: Translate): Fact[] | undefined {
  if (atoms.size === 1) {
    const [{ symbol, weight }, count] = [...atoms][0]!;
    const molecule = {
      label: t('asMolecule', { formula: writeFormula(`${symbol}2`) }),
      value: `${writeMass(2 * weight, atoms, t)} g/mol`,
    };
    return count === 1 && DIATOMIC.includes(symbol) ? [molecule] : undefined;
  }
  return [...atoms].map(([{ name, weight }, count]) => ({
    label: t('atoms', { element: name, count }),
    value: formatNumber((weight * count) / total, t.locale, { style: 'percent', minimumFractionDigits: 2 }),
  }));
}

export default defineGoodie({
  slots: {
    formula: optional(formula),
    element: optional(byName),
    gas: optional(byName),
  },
  handle(request) {
    const { slots, t } = request;
    const gas = slots.gas && slots.gas.symbol + (DIATOMIC.includes(slots.gas.symbol) ? '2' : '');
    // The compounds are a list of the language file's own.
    const named = (slots.compound as string | undefined) ?? slots.element?.symbol ?? gas;
    if (!named && !slots.formula) return;
    const context = { language: t.locale.split('-')[0]!, reader: readerOf(request) };
    const { formula, atoms } = substanceOf(named ?? slots.formula!.formula, context)!;

    const total = [...atoms].reduce((sum, [{ weight }, count]) => sum + weight * count, 0);
    const reading = t('reading', { formula: writeFormula(formula) });
    const unstable = [...atoms.keys()].find(({ decimals }) => !decimals);
    return result(t('name'), {
      title: writeMass(total, atoms, t),
      plain: writeMass(total, atoms, t, true),
      unit: 'g/mol',
      subtitle: unstable
        ? [reading, t('isotope', { element: unstable.name, mass: unstable.weight })]
        : reading,
      facts: factsOf(atoms, total, t),
      copy: true,
    });
  },
});
