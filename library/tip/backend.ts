import { defineGoodie } from 'spice-runtime/server';
import { localeOf } from '../_shared/locale';
import { plainNumber } from '../_shared/numbers';
import { currencyIn, figure, figuresOf } from '../_shared/payments';
import { subjectOf } from '../_shared/query';
import { result } from 'spice-runtime/kit';
import { describeTip } from './share';

const USUAL_PERCENT = 15;
const LABELS = ['Bill', 'Tip, %', 'People'];
const BARE = /^(?:(?:tip|tipping|gratuity) calculator|calculate (?:a )?tip)$/;
const PERCENT = figure(String.raw`# ?(?:%|per ?cent\b)`);
const PEOPLE = figure(String.raw`# (?:ways|people|persons|friends|guests|diners)\b`);
const SPLIT = figure(String.raw`(?:split(?: by| between| among| in)?|between|among) #`);
const BILL = figure('¤');
const WORDS = new Set(
  'tip gratuity calculate calculator how much should do i to is a an the on for of at with plus + and bill check tab meal dinner lunch split between among'.split(
    ' ',
  ),
);

function readFigures(subject: string, locale: string): number[] | undefined {
  if (BARE.test(subject)) return [50, USUAL_PERCENT, 1];
  const { take, leavesOnly } = figuresOf(subject, locale);
  const [percent, people, bill] = [take(PERCENT), take(PEOPLE) ?? take(SPLIT), take(BILL)];
  // `tip 120` is a transistor, and `$5 tip` is no bill.
  const namesBill = percent !== undefined || /\b(?:tip|gratuity) (?:on|for|calculator) /.test(subject);
  return bill && namesBill && leavesOnly(WORDS) ? [bill, percent ?? USUAL_PERCENT, people ?? 1] : undefined;
}

export default defineGoodie({
  triggers: { any: ['tip', 'tipping', 'gratuity'] },
  whole_words: true,
  handle({ query, lang }) {
    const [subject, locale] = [subjectOf(query), localeOf(lang)];
    const [figures, currency] = [readFigures(subject, locale), currencyIn(subject)];
    const tip = figures && describeTip(figures, locale, currency);
    if (!tip) return;
    const fields = figures.map((value, index) => ({
      label: LABELS[index],
      value: plainNumber(value, locale),
    }));
    return result('Tip', { ...tip, fields, locale, currency }, { content: 'DDH.tip.fields' });
  },
});
