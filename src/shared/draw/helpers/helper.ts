import type { Fields } from '../../answer/options';
import { lookUp } from '../../values';
import type { Renderer } from '../registry';

/** What Handlebars passes to a helper after its arguments. */
export interface HelperOptions {
  hash: Fields;
  data?: Fields;
  fn(context: unknown, options?: { data?: Fields }): string;
  inverse(context: unknown): string;
}

/** How a helper was called. */
export interface Call extends HelperOptions {
  context: Fields;
  renderer: Renderer;
}

/** Our helpers by name. Each takes the call first and then the arguments. */
export type HelperFunctions = Record<string, (call: Call, ...args: never[]) => unknown>;

export type Helper = (this: Fields, ...args: unknown[]) => unknown;

const isOptions = (value: unknown): value is HelperOptions =>
  typeof (value as HelperOptions | undefined)?.hash === 'object';

/**
 * Makes helpers as Handlebars calls them. Scripts call these directly too, with no options at the end. A bare
 * `{{domain}}` is the field of that name.
 */
export function toHandlebarsHelpers(functions: HelperFunctions, renderer: Renderer): Record<string, Helper> {
  const entries = Object.entries(functions).map(([name, run]) => {
    function helper(this: Fields, ...args: unknown[]) {
      const options = isOptions(args.at(-1)) ? (args.pop() as HelperOptions) : { hash: {} };
      const isBare = !args.length && !(options as HelperOptions).fn && !Object.keys(options.hash).length;
      if (isBare) return lookUp(Object(this), name);
      return run({ ...options, context: this, renderer } as Call, ...(args as never[]));
    }
    return [name, helper];
  });
  return Object.fromEntries(entries);
}
