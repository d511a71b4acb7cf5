import { describe } from './score';

// The back end gave the first score. The same code gives the next, as the reader types.
export function mount(root, { update }) {
  root.addEventListener('input', ({ target }) => update(describe(target.value)));
}
