import type { Template } from '../answer/template-options';
import { suggest } from '../../shared/suggest';
import { lookUp } from '../ddg/values';
import { OptionError } from '../page/errors';
import { LIMITS, refuseOver } from '../page/limits';

/** The object that becomes `Spice` and `DDH`. Each plugin's templates and hooks hang on it by name. */
export const namespaces: Record<string, unknown> = {};

export const builtInTemplates: Record<string, Template> = {};

/** The templates of compiled plugins by file name alone, as `Handlebars.templates`. */
export const templatesByFile: Record<string, Template> = {};

/** A name may come from data, so it can reach a plugin's templates but none of our methods, nor a Goodie's hook. */
function findPluginTemplate(name: string): unknown {
  const [root, plugin, file, extra] = name.split('.');
  if (root !== 'DDH' && root !== 'Spice') return lookUp(templatesByFile, name);
  const found = extra ? undefined : lookUp(lookUp(namespaces, plugin) as Record<string, unknown>, file);
  return file?.startsWith('build') && isHook(found) ? undefined : found;
}

/** Tells a Goodie's `build` from a template file of that name. */
export const isHook = (value: unknown): boolean => typeof value === 'function' && !('isTop' in value);

function noSuchTemplate(reference: unknown, option: string): OptionError {
  const name = typeof reference === 'string' ? reference : '';
  const hint = name && suggest(name, Object.keys(builtInTemplates), 3);
  return new OptionError(
    option,
    `is ${name ? `"${name}"` : `of type ${typeof reference}`}, which is no template.${hint} ` +
      `Pass Spice.<plugin>.<file>, or the name of a built-in template.`,
  );
}

export function resolveTemplate(reference: unknown, option: string): Template {
  const isName = typeof reference === 'string';
  const found = isName ? (lookUp(builtInTemplates, reference) ?? findPluginTemplate(reference)) : reference;
  if (typeof found !== 'function') throw noSuchTemplate(reference, option);
  return found as Template;
}

let depth = 0;

/** Renders a template reference to HTML that has not yet passed the gate. */
export function renderTemplate(reference: unknown, context: unknown, option = 'include'): string {
  try {
    refuseOver(LIMITS.templateDepth, ++depth, 'nested templates');
    return String(resolveTemplate(reference, option)(context) ?? '');
  } finally {
    depth--;
  }
}
