import { formatNumber, money, number, optional, readerOf, result } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { describeTip, IS_SOUND, type Bill } from './share';

const USUAL: Bill = { amount: 50, percent: 15, people: 1 };
const NAMES = ['amount', 'percent', 'people'] as const;

export default defineGoodie({
  slots: {
    bill: optional(money({ bare: true })),
    percent: optional(number()),
    people: optional(number({ whole: true })),
  },
  handle(request) {
    const { slots, t } = request;
    const { percent = USUAL.percent, people = USUAL.people } = slots;
    const bill = { amount: slots.bill?.amount ?? USUAL.amount, percent, people };
    if (!NAMES.every((name) => IS_SOUND[name](bill[name]))) return;

    const style = { locale: readerOf(request).locale, currency: slots.bill?.currency ?? '' };
    const fields = NAMES.map((name) => ({
      name,
      label: t(name),
      value: formatNumber(bill[name], style.locale, { plain: true }),
    }));
    return result(
      t('name'),
      { ...describeTip(bill, style, t), ...style, fields },
      { content: 'DDH.tip.fields' },
    );
  },
});
