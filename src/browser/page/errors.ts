import { describeThrow, type OptionError } from '../../shared/option-error';
import type { Bar } from './bar';

/** Whom an error names, and the bar that hears of it. */
export interface Culprit {
  bar: Bar;
  name?: string;
}

const prefix = (plugin?: string): string => (plugin ? `Spice plugin "${plugin}": ` : 'Spice: ');

export function report({ bar, name: plugin }: Culprit, { message, option, cause }: OptionError): void {
  const error = Object.assign(new Error(prefix(plugin) + message, { cause }), {
    name: 'SpiceError',
    plugin,
    option,
  });
  console.error(error.message, cause ?? '');
  try {
    bar.settings.onError?.(error);
  } catch (thrown) {
    reportError(thrown);
  }
}

/** Runs a plugin's code and passes on what it throws, at once or, if it is async, later. Returns whether it ran. */
export function attempt(
  culprit: Culprit,
  option: string,
  run: () => unknown,
  onFault: typeof report = report,
): boolean {
  const fail = (cause: unknown) => onFault(culprit, describeThrow(option, cause));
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
export function reportFailure(culprit: Culprit, error: OptionError): void {
  report(culprit, error);
  culprit.bar.emit('spice:failed', { plugin: culprit.name, reason: 'error' });
}

export const warn = (plugin: string | undefined, message: string): void =>
  console.warn(prefix(plugin) + message);
