import type { Mount } from 'spice-runtime';
import { makeUuids, type Order } from './make';

export const mount: Mount<Order & { title: string }> = (root, { data, update }) => {
  root.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('.js-again')) update({ ...data, title: makeUuids(data) });
  });
};
