import { config } from './config';
import { emit } from './events';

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

const describeThrow = (option: string, cause: unknown): OptionError =>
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

const prefix = (plugin?: string): string => (plugin ? `Spice plugin "${plugin}": ` : 'Spice: ');

export function report(plugin: string | undefined, { message, option, cause }: OptionError): void {
  const error = Object.assign(new Error(prefix(plugin) + message, { cause }), {
    name: 'SpiceError',
    plugin,
    option,
  });
  console.error(error.message, cause ?? '');
  try {
    config.onError?.(error);
  } catch (thrown) {
    reportError(thrown);
  }
}

/** Runs a plugin's code and passes on what it throws, at once or, if it is async, later. Returns whether it ran. */
export function attempt(
  plugin: string | undefined,
  option: string,
  run: () => unknown,
  onFault: typeof report = report,
): boolean {
  const fail = (cause: unknown) => onFault(plugin, describeThrow(option, cause));
  try {
    const result = run();
    if (result instanceof Promise) result.catch(fail);
    return true;
  } catch (cause) {
    fail(cause);
    return false;
  }
}

/** Reports a fault that leaves the plugin with no answer. */
export function reportFailure(plugin: string | undefined, error: OptionError): void {
  report(plugin, error);
  emit('spice:failed', { plugin, reason: 'error' });
}

export const warn = (plugin: string | undefined, message: string): void =>
  console.warn(prefix(plugin) + message);
