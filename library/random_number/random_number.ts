import type { Mount } from 'spice-runtime';
import { pick, type Picked } from './pick';

export const mount: Mount<Picked> = (root, { data, update, t }) => {
  root.addEventListener('click', ({ target }) => {
    if (!(target as Element).closest('.js-again')) return;
    update(pick(data, t));
    // Otherwise the same result twice would look as if nothing had happened.
    root.querySelector('.c-result__value')!.animate({ opacity: [0, 1] }, 250);
  });
};
