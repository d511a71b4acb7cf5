import type { Mount } from 'spice-runtime';
import { workOut, type FormulaCard } from './work';

export const mountFormula: Mount<FormulaCard> = (root, { data, update, t }) => {
  root.addEventListener('input', () => {
    const inputs = root.querySelectorAll('input');
    const fields = data.sheet.fields.map((field, index) => ({ ...field, text: inputs[index]!.value }));
    const sheet = { ...data.sheet, fields };
    // The facts keep their room, or the fields would jump from under the reader's finger.
    const facts = data.facts?.map(({ label }) => ({ label, value: '…' }));
    const description = data.description && '…';
    update(
      workOut(sheet, t) ?? {
        title: '…',
        plain: '',
        subtitle: t('checkFields'),
        copy: true,
        description,
        facts,
        sheet,
      },
    );
  });
};
