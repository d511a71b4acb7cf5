// Back ends and scripts both draw with this, so it uses nothing of Node's.

export { randomBelow } from 'spice-runtime/kit';

export const times = <Value>(count: number, make: () => Value): Value[] =>
  Array.from({ length: count }, make);

/** The fields of a `result` that change with each draw. */
export interface Draw {
  title: string;
  description?: string;
}
