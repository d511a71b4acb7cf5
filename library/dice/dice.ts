import type { Mount } from 'spice-runtime';
import { roll, type Roll } from './roll';

export const mount: Mount<Roll> = (root, { data, update, t }) => {
  root.addEventListener('click', ({ target }) => {
    if (!(target as Element).closest('.js-again')) return;
    update(roll(data, t));
    // Otherwise the same result twice would look as if nothing had happened.
    root.querySelector('.c-result__value')!.animate({ opacity: [0, 1] }, 250);
  });
};
