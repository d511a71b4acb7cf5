import type { Mount } from 'spice-runtime';
import { makePassword } from './make';

export const mount: Mount<object> = (root, { data, update }) => {
  const field = (name: string) => root.querySelector<HTMLInputElement>(`[name=${name}]`)!;
  function renew(): void {
    const recipe = {
      length: field('size').valueAsNumber,
      digits: field('digits').checked,
      symbols: field('symbols').checked,
    };
    update({ ...data, ...recipe, size: recipe.length, title: makePassword(recipe) });
  }
  root.addEventListener('input', renew);
  root.addEventListener('click', ({ target }) => (target as Element).closest('.js-again') && renew());
  renew();
};
