import { defineGoodie } from 'spice-runtime/server';
import { localeOf } from '../_shared/locale';
import { plainNumber } from '../_shared/numbers';
import { currencyIn, figure, figuresOf } from '../_shared/payments';
import { subjectOf } from '../_shared/query';
import { result } from 'spice-runtime/kit';
import { describeLoan } from './repay';

const LABELS = ['Amount', 'Rate, %', 'Years'];
const MORTGAGE_YEARS = 30;
const BARE =
  /^(?:(?:simple|online|monthly|home|car|auto|personal|student) )*(?:loan|mortgage)(?: (?:re)?payments?)? calculator$/;
const DEPOSIT = String.raw` (?:down(?: payment)?|deposit)\b`;
const PERCENT = String.raw`# ?(?:%|per ?cent\b)`;
const [DEPOSIT_SHARE, DEPOSIT_SUM] = [figure(PERCENT + DEPOSIT), figure(`¤${DEPOSIT}`)];
const RATE = figure(PERCENT);
const YEARS = figure(String.raw`#[ -]?(?:years?|yrs?|y)\b`);
const MONTHS = figure(String.raw`#[ -]?(?:months?|mos?)\b`);
const AMOUNT = figure('¤');
const WORDS = new Set(
  `loan mortgage home car auto personal student fixed monthly payment payments repayment repayments calculate calculator
  interest rate apr annual term cost how much is a an the on for of at @ with over and`.split(/\s+/),
);

function readFigures(subject: string, locale: string): number[] | undefined {
  const isMortgage = /mortgage|home/.test(subject);
  if (BARE.test(subject)) return isMortgage ? [250_000, 6, MORTGAGE_YEARS] : [20_000, 7, 5];
  const { take, leavesOnly } = figuresOf(subject, locale);
  const [depositShare = 0, deposit = 0] = [take(DEPOSIT_SHARE), take(DEPOSIT_SUM)];
  const [percent, years = 0, months = 0, price] = [take(RATE), take(YEARS), take(MONTHS), take(AMOUNT)];
  if (!price || percent === undefined || !leavesOnly(WORDS)) return undefined;
  const term = years + months / 12 || (isMortgage ? MORTGAGE_YEARS : 0);
  return [price * (1 - depositShare / 100) - deposit, percent, term];
}

export default defineGoodie({
  triggers: { any: ['loan', 'mortgage', 'monthly payment', 'monthly payments'] },
  whole_words: true,
  handle({ query, lang }) {
    const [subject, locale] = [subjectOf(query), localeOf(lang)];
    const [figures, currency] = [readFigures(subject, locale), currencyIn(subject)];
    const loan = figures && describeLoan(figures, locale, currency);
    if (!loan) return;
    const fields = figures.map((value, index) => ({
      label: LABELS[index],
      value: plainNumber(value, locale),
    }));
    return result('Loan', { ...loan, fields, locale, currency }, { content: 'DDH.loan.fields' });
  },
});
