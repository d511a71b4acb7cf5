import Handlebars from 'handlebars/lib/handlebars.runtime.js';
import createTemplates from 'templates:built-in';
import type { Fields } from '../answer/options';
import { withRange } from './helpers/blocks';
import { builtInHelpers } from './helpers/built-in';
import { type Call, type Helper, toHandlebarsHelpers } from './helpers/helper';
import { sharedHelpers } from './helpers/shared';
import { escape } from './markup';
import { builtInTemplates, templatesByFile } from './registry';

let page: typeof Handlebars | undefined;

function createRuntime(): typeof Handlebars {
  return Object.assign(Handlebars.create(), { templates: templatesByFile });
}

/** The global `Handlebars`, made on first use. */
export function pageHandlebars(): typeof Handlebars {
  if (!page) {
    const { helpers } = (page = createRuntime());
    Object.assign(
      helpers,
      toHandlebarsHelpers({ ...sharedHelpers, each: withRange(helpers.each as Helper) }),
    );
  }
  return page;
}

/** A plugin's own `Handlebars`: it starts with the page's helpers, and what it registers stays with it. */
export function createPluginHandlebars(): typeof Handlebars {
  const runtime = createRuntime();
  Object.assign(runtime.helpers, pageHandlebars().helpers);
  return runtime;
}

const callHelper = (name: string, context: Fields, args: unknown[], hash = {}, fn?: unknown): unknown =>
  (builtInHelpers[name] ?? sharedHelpers[name]!)({ hash, fn, context } as Call, ...(args as never[]));

Object.assign(builtInTemplates, createTemplates(escape, callHelper, builtInTemplates));
