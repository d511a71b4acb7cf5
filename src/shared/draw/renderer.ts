import createTemplates from 'templates:built-in';
import type { Fields } from '../answer/options';
import type { Template } from '../answer/template-options';
import type { Settings } from '../settings';
import { builtInHelpers } from './helpers/built-in';
import type { Call } from './helpers/helper';
import { sharedHelpers } from './helpers/shared';
import { escape } from './markup';
import type { Registry, Renderer } from './registry';

const templateSets = [createTemplates];

/** Gives more built-in templates to every renderer, even one that was made before. */
export const addBuiltIn = (set: typeof createTemplates): void => void templateSets.push(set);

/** `library` gives what `DDG.require` has loaded, where there is such a thing. */
export function createRenderer(
  settings: Settings,
  registry: Registry,
  library?: Renderer['library'],
): Renderer {
  const builtIn: Record<string, Template> = {};
  let setsMade = 0;
  const renderer: Renderer = {
    ...registry,
    settings,
    library,
    depth: 0,
    get builtIn() {
      while (setsMade < templateSets.length)
        Object.assign(builtIn, templateSets[setsMade++]!(escape, callHelper, builtIn));
      return builtIn;
    },
  };
  const callHelper = (name: string, context: Fields, args: unknown[], hash = {}, fn?: unknown): unknown =>
    (builtInHelpers[name] ?? sharedHelpers[name]!)(
      { hash, fn, context, renderer } as Call,
      ...(args as never[]),
    );
  return renderer;
}
