import type { Mount } from 'spice-runtime';
import { readNumber } from 'spice-runtime/kit';
import { describeTip, IS_SOUND, type TipCard } from './share';

export const mount: Mount<TipCard> = (root, { data, update, t }) => {
  const read = (name: string) =>
    readNumber(root.querySelector<HTMLInputElement>(`[name=${name}]`)!.value, data.locale) ?? NaN;

  root.addEventListener('input', () => {
    const bill = { amount: read('amount'), percent: read('percent'), people: read('people') };
    const fields = data.fields.map((field) => ({
      ...field,
      isFaulty: !IS_SOUND[field.name](bill[field.name]),
    }));
    // The facts keep their room, or the fields would jump from under the reader's finger.
    const shown = fields.some(({ isFaulty }) => isFaulty)
      ? { title: '…', subtitle: t('check'), facts: data.facts?.map(({ label }) => ({ label, value: '…' })) }
      : describeTip(bill, data, t);
    update((data = { ...data, ...shown, fields }));
  });
};
