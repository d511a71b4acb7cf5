import { defineGoodie } from 'spice-runtime/server';
import { localeOf } from '../_shared/locale';
import { formatNumber, plainNumber } from '../_shared/numbers';
import { findElement } from '../_shared/periodic-table';
import { tidy } from '../_shared/query';
import { result, type Fact } from 'spice-runtime/kit';
import { COMPOUNDS, DIATOMIC } from './compounds';
import { atomsOf, writeFormula, type Atoms } from './formula';
import { spellingsOf } from './spelling';

const MASS = '(?:relative |gram )?(?:molar|molecular|formula) (?:mass|weight)';
const PHRASING = new RegExp(
  `^(?:(?:what(?:'?s| is)|find|calculate) )?(?:the )?(?:${MASS}(?: of| for|:)? (.{1,60}?)|(.{1,60}?)(?:'s)? ${MASS})(?: in g/mol)?$`,
  'i',
);
/** More atoms of one element alone are a slip of the finger, but for the carbon balls. */
const isLikely = (atoms: Atoms) =>
  atoms.size > 1 || [...atoms].every(([{ symbol }, count]) => count <= 8 || symbol === 'C');

function formulasFor(given: string): string[] {
  const name = given.toLowerCase().replace('sulph', 'sulf');
  const compound = COMPOUNDS.get(name.replace(/ gas$/, ''));
  if (compound) return [compound];
  const symbol = /^[a-z]{3,}(?: gas)?$/.test(name) && findElement(name.replace(/ gas$/, ''))?.symbol;
  if (symbol) return [name.endsWith(' gas') && DIATOMIC.includes(symbol) ? `${symbol}2` : symbol];
  const typed = given.normalize('NFKC').replace(/ ?([·.*•]) ?/g, '$1');
  const alone = /^[a-z]{1,2}$/i.test(typed) && findElement(typed);
  return [...spellingsOf(typed), ...(alone ? [alone.symbol] : [])];
}

function factsOf(atoms: Atoms, total: number, locale: string): Fact[] | undefined {
  if (atoms.size === 1) {
    const [{ symbol, mass }, count] = [...atoms][0]!;
    const molecule = {
      label: `As ${writeFormula(`${symbol}2`)}`,
      value: `${writeMass(2 * mass, locale)} g/mol`,
    };
    return count === 1 && DIATOMIC.includes(symbol) ? [molecule] : undefined;
  }
  return [...atoms].map(([{ name, mass }, count]) => ({
    label: `${name} × ${count}`,
    value: formatNumber((mass * count) / total, locale, { style: 'percent', minimumFractionDigits: 2 }),
  }));
}

const digitsFor = (mass: number) => (mass < 10 ? 4 : mass < 1000 ? 5 : 6);
const writeMass = (mass: number, locale: string) =>
  formatNumber(mass, locale, { maximumSignificantDigits: digitsFor(mass) });

export default defineGoodie({
  triggers: { any: ['molar', 'molecular', 'formula mass', 'formula weight'] },
  whole_words: true,
  handle({ query, lang }) {
    const given = PHRASING.exec(tidy(query))?.slice(1).find(Boolean);
    const formula = given && formulasFor(given).find((formula) => atomsOf(formula));
    const atoms = formula && atomsOf(formula);
    if (!atoms || !isLikely(atoms)) return;
    const locale = localeOf(lang);
    const total = [...atoms].reduce((sum, [{ mass }, count]) => sum + mass * count, 0);
    const reading = `Molar mass of ${writeFormula(formula)}`;
    const unstable = [...atoms.keys()].find(({ isMassNumber }) => isMassNumber);
    return result('Molar mass', {
      title: writeMass(total, locale),
      plain: plainNumber(total, locale, digitsFor(total)),
      unit: 'g/mol',
      subtitle: unstable ? [reading, `With ${unstable.name.toLowerCase()}-${unstable.mass}`] : reading,
      facts: factsOf(atoms, total, locale),
      copy: true,
    });
  },
});
