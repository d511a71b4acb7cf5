/** A fault in one option, thrown from code that does not know whose option it is. */
export class OptionError extends Error {
  constructor(
    readonly option: string,
    problem: string,
    cause?: unknown,
  ) {
    super(`${option} ${problem}`, { cause });
  }
}

export const describeThrow = (option: string, cause: unknown): OptionError =>
  cause instanceof OptionError
    ? cause
    : new OptionError(option, `threw ${cause}. Fix it, or check the data that it reads.`, cause);

/** Runs a plugin's code, and blames `option` for whatever it throws. */
export function blame<Result>(option: string, run: () => Result): Result {
  try {
    return run();
  } catch (cause) {
    throw describeThrow(option, cause);
  }
}
