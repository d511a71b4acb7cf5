import type Handlebars from 'handlebars';
import type { Fields } from '../answer/options';
import { lookUp } from '../values';
import { withRange } from './helpers/blocks';
import { type Helper, toHandlebarsHelpers } from './helpers/helper';
import { sharedHelpers } from './helpers/shared';
import type { Renderer } from './registry';

export type Runtime = typeof Handlebars;

/** A new `Handlebars` with our helpers. What is registered with it stays with it. */
export function createHandlebars(base: Runtime, renderer: Renderer): Runtime {
  const runtime = Object.assign(base.create(), { templates: renderer.byFile });
  const each = withRange(runtime.helpers.each as Helper);
  Object.assign(runtime.helpers, toHandlebarsHelpers({ ...sharedHelpers, each }, renderer));
  return runtime;
}

/** Makes a compiled plugin's templates, and files them under its name. */
export function addTemplates(
  runtime: Runtime,
  { namespaces, byFile }: Renderer,
  plugin: string,
  specifications: Record<string, TemplateSpecification>,
): void {
  const entries = Object.entries(specifications).map(([file, given]) => [file, runtime.template(given)]);
  const templates = Object.fromEntries(entries);
  namespaces[plugin] = Object.assign(lookUp(namespaces, plugin) ?? {}, templates);
  Object.assign(byFile, templates);
  const include = runtime.helpers.include as Helper;
  // Another plugin may have a file of the same name.
  runtime.helpers.include = function (this: Fields, reference: unknown, ...rest: unknown[]) {
    return include.call(this, lookUp(templates, reference) ?? reference, ...rest);
  };
}
