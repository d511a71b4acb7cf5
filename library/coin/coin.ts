import type { Mount } from 'spice-runtime';
import { flip, type Flips } from './flip';

export const mount: Mount<Flips> = (root, { data, update, t }) => {
  root.addEventListener('click', ({ target }) => {
    if (!(target as Element).closest('.js-again')) return;
    update(flip(data.count, t));
    // Otherwise the same result twice would look as if nothing had happened.
    root.querySelector('.c-result__value')!.animate({ opacity: [0, 1] }, 250);
  });
};
