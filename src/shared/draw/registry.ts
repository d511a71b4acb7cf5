import type { Template } from '../answer/template-options';
import { LIMITS, refuseOver } from '../limits';
import { OptionError } from '../option-error';
import type { Settings } from '../settings';
import { suggest } from '../suggest';
import { lookUp } from '../values';

/** The templates and hooks of the plugins that have run in one bar. */
export interface Registry {
  /** What plugins see as `Spice` and `DDH`. Each one's templates and hooks hang on it by name. */
  namespaces: Record<string, unknown>;
  /** The same templates by file name alone, as `Handlebars.templates`. */
  byFile: Record<string, Template>;
}

/** All that turning a template's name into HTML depends on. */
export interface Renderer extends Registry {
  settings: Settings;
  readonly builtIn: Record<string, Template>;
  library?(name: string): unknown;
  /** How many templates are being rendered, one within another. */
  depth: number;
}

/** A name may come from data, so it can reach a plugin's templates but none of our methods, nor a Goodie's hook. */
function findPluginTemplate({ namespaces, byFile }: Registry, name: string): unknown {
  const [root, plugin, file, extra] = name.split('.');
  if (root !== 'DDH' && root !== 'Spice') return lookUp(byFile, name);
  const found = extra ? undefined : lookUp(lookUp(namespaces, plugin) as Record<string, unknown>, file);
  return file?.startsWith('build') && isHook(found) ? undefined : found;
}

/** Tells a Goodie's `build` from a template file of that name. */
export const isHook = (value: unknown): boolean => typeof value === 'function' && !('isTop' in value);

function noSuchTemplate({ builtIn }: Renderer, reference: unknown, option: string): OptionError {
  const name = typeof reference === 'string' ? reference : '';
  const hint = name && suggest(name, Object.keys(builtIn), 3);
  return new OptionError(
    option,
    `is ${name ? `"${name}"` : `of type ${typeof reference}`}, which is no template.${hint} ` +
      `Pass Spice.<plugin>.<file>, or the name of a built-in template.`,
  );
}

export function resolveTemplate(renderer: Renderer, reference: unknown, option: string): Template {
  const isName = typeof reference === 'string';
  const found = isName
    ? (lookUp(renderer.builtIn, reference) ?? findPluginTemplate(renderer, reference))
    : reference;
  if (typeof found !== 'function') throw noSuchTemplate(renderer, reference, option);
  return found as Template;
}

/** Renders a template reference to HTML that has not yet passed the gate. */
export function renderTemplate(
  renderer: Renderer,
  reference: unknown,
  context: unknown,
  option = 'include',
): string {
  try {
    refuseOver(LIMITS.templateDepth, ++renderer.depth, 'nested templates');
    return String(resolveTemplate(renderer, reference, option)(context) ?? '');
  } finally {
    renderer.depth--;
  }
}
