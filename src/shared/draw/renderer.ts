import createTemplates from 'templates:built-in';
import type { Fields } from '../answer/options';
import type { Template } from '../answer/template-options';
import type { Settings } from '../settings';
import { builtInHelpers } from './helpers/built-in';
import type { Call } from './helpers/helper';
import { sharedHelpers } from './helpers/shared';
import { escape } from './markup';
import type { Registry, Renderer } from './registry';

/** `library` gives what `DDG.require` has loaded, where there is such a thing. */
export function createRenderer(
  settings: Settings,
  registry: Registry,
  library?: Renderer['library'],
): Renderer {
  const builtIn: Record<string, Template> = {};
  const renderer: Renderer = { ...registry, settings, builtIn, library, depth: 0 };
  const callHelper = (name: string, context: Fields, args: unknown[], hash = {}, fn?: unknown): unknown =>
    (builtInHelpers[name] ?? sharedHelpers[name]!)(
      { hash, fn, context, renderer } as Call,
      ...(args as never[]),
    );
  Object.assign(builtIn, createTemplates(escape, callHelper, builtIn));
  return renderer;
}
