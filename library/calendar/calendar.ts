import type { Mount } from 'spice-runtime';
import { sheetOf, type Page } from './month';

export const mount: Mount<{ page: Page }> = (root, { data: { page }, update }) => {
  root.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest<HTMLButtonElement>('.calendar__turn button');
    if (!button) return;
    page = { ...page, month: page.month + Number(button.value) * page.length };
    update(sheetOf(page));
  });
};
