import {
  formatNumber,
  result,
  type Money,
  type Quantity,
  type Result,
  type Translate,
} from 'spice-runtime/kit';
import { defineGoodie, type HandleRequest } from 'spice-runtime/server';
import { withUnit } from './describe';
import { formulaCard } from './formulas/card';
import { FORMULAS, payFormula, type Formula } from './formulas/table';
import { graphCard } from './graph/draw';
import { firstView } from './graph/view';
import { emptyCard, sumCard } from './keypad/card';
import { isLookalike } from './lookalikes';
import { answerQuestion } from './questions';
import { slots } from './slots';
import { solve } from './solve';
import { describeSpan } from './span';
import { spell } from './spell';

type Slots = HandleRequest<typeof slots>['slots'];

/** The template under a card, by the part that it has. */
const TEMPLATES = { pad: 'keypad', graph: 'graph', sheet: 'fields' };

/** What each field of a formula holds, as a reader would type it. */
function fieldsOf(given: Slots, { locale }: Translate): Record<string, string | undefined> {
  const plain = (number: number) => formatNumber(number, locale, { plain: true });
  const ofMoney = (money?: Money) => money && withUnit(plain(money.amount), money.currency);
  const ofQuantity = (quantity?: Quantity & { parts?: string }) =>
    quantity && (quantity.parts ?? withUnit(plain(quantity.value), quantity.unit));
  const sums = ['radius', 'diameter', 'side', 'length', 'width', 'height', 'base', 'rate'] as const;
  const years = given.term?.in('yr');
  return {
    ...Object.fromEntries(sums.map((name) => [name, given[name]?.reading(locale)])),
    ...(given.stature && { height: ofQuantity(given.stature) }),
    weight: ofQuantity(given.weight),
    principal: ofMoney(given.principal),
    years: years && plain(years.value),
    times: given.times,
    across: given.ratio?.[0],
    down: given.ratio?.[1],
    pay: ofMoney(given.pay),
    hours: given.hours === undefined ? undefined : plain(given.hours),
  };
}

function cardFor(given: Slots, t: Translate): Result | undefined {
  const { sum, question, formula, paid, wanted, pause } = given;
  if (given.keypad) return emptyCard(t);
  if (question) return answerQuestion(question, { a: given.a, b: given.b, percent: given.percent }, t);
  if (given.spelt) return spell(given.spelt, t);
  if (given.from && given.until) return describeSpan({ from: given.from, to: given.until, pause }, t);
  if (given.start && given.end)
    return describeSpan({ from: given.start, to: given.end, pause, isDashed: true }, t);
  // `x = 5` leaves nothing to solve.
  if (sum?.unknown) return sum.signs.length > 1 && !given.to && !given.currency ? solve(sum, t) : undefined;
  const curve = given.curve ?? given.curveOfX;
  if (curve) {
    const view = firstView(curve);
    return view && graphCard(curve, view, t);
  }
  if (paid && wanted)
    return paid === wanted
      ? undefined
      : formulaCard(`${wanted}Pay`, payFormula(paid, wanted), fieldsOf(given, t), t);
  if (formula) {
    const usual: Formula = FORMULAS[formula];
    return formulaCard(
      formula,
      { ...usual, unit: (given.area ?? given.to)?.symbol ?? usual.unit },
      fieldsOf(given, t),
      t,
    );
  }

  const unit = given.to?.meanings ?? given.currency;
  const worked = unit ? sum?.with({ unit }) : sum;
  // A number or a measure alone asks nothing of a calculator, but `units` cannot read `π rad`.
  const isTask = worked?.signs.length || (unit && worked?.reading(t.locale).includes('π'));
  if (!worked?.result || !isTask || isLookalike(worked, given.asking ?? 'bare')) return undefined;
  return sumCard(worked, t);
}

export default defineGoodie({
  slots,
  handle({ slots, t }) {
    const card = cardFor(slots, t);
    if (!card) return undefined;
    const [, template] = Object.entries(TEMPLATES).find(([part]) => card[part]) ?? [];
    return result(t('name'), card, {
      content: template && `DDH.calculator.${template}`,
      aside_content: card.pad ? 'DDH.calculator.toggle' : undefined,
    });
  },
});
