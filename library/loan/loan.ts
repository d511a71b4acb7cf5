import type { Mount } from 'spice-runtime';
import { readNumber } from 'spice-runtime/kit';
import { describeLoan, type LoanCard } from './card';
import { IS_SOUND } from './repay';

export const mount: Mount<LoanCard> = (root, { data, update, t }) => {
  const read = (name: string) =>
    readNumber(root.querySelector<HTMLInputElement>(`[name=${name}]`)!.value, data.locale) ?? NaN;

  root.addEventListener('input', () => {
    const loan = { amount: read('amount'), percent: read('percent'), years: read('years') };
    const fields = data.fields.map((field) => ({
      ...field,
      isFaulty: !IS_SOUND[field.name](loan[field.name]),
    }));
    const isStale = fields.some(({ isFaulty }) => isFaulty);
    // The facts keep their room, or the fields would jump from under the reader's finger.
    const shown = isStale
      ? { title: '…', subtitle: t('check'), facts: data.facts?.map(({ label }) => ({ label, value: '…' })) }
      : describeLoan(loan, data, t);
    update((data = { ...data, ...shown, fields, isStale }));
  });
};
