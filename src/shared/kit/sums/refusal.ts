/** Why a sum has no result. An answer has its own words for each. */
export type Reason =
  | 'incomplete'
  | 'byZero'
  | 'notReal'
  | 'notDefined'
  | 'notWhole'
  | 'tooLarge'
  | 'tooSmall'
  | 'unlikeUnits'
  | 'belowAbsoluteZero';

/** It is no `Error`: most queries with a digit end here, and a stack trace is slow. */
class Refusal {
  constructor(readonly reason: Reason) {}
}

export function refuse(reason: Reason): never {
  throw new Refusal(reason);
}

/** What `work` gives, or the reason for which it refused. */
export function attempt<Value extends object>(work: () => Value): Value | Reason {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error.reason;
    throw error;
  }
}

export const isDone = <Value extends object>(outcome: Value | Reason): outcome is Value =>
  typeof outcome !== 'string';
