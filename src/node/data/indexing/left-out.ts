/** What was left out on purpose, for one reason. */
export interface LeftOut {
  reason: string;
  /** The first of `count`. */
  names: string[];
  count: number;
}

const KEPT_NAMES = 100;

export function addLeftOut(all: LeftOut[], reason: string, name: string): void {
  let group = all.find((one) => one.reason === reason);
  if (!group) all.push((group = { reason, names: [], count: 0 }));
  if (++group.count <= KEPT_NAMES) group.names.push(name);
}
