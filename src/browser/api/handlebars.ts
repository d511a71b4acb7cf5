import loadHandlebars from 'factory:handlebars';
import { createHandlebars, type Runtime } from '../../shared/draw/handlebars';
import type { Caller } from '../page/caller';
import { thePage } from './callers';

let loaded: Runtime | undefined;
const base = () => (loaded ??= loadHandlebars<Runtime>());

let page: { runtime: Runtime; ours: unknown[] } | undefined;

/** The global `Handlebars`, made on first use. */
export function pageHandlebars(): Runtime {
  if (!page) {
    const runtime = createHandlebars(base(), thePage.renderer);
    page = { runtime, ours: Object.values(runtime.helpers) };
  }
  return page.runtime;
}

/** A plugin's own `Handlebars`. It also starts with the helpers that the page has registered. */
export function createPluginHandlebars({ renderer }: Caller): Runtime {
  const runtime = createHandlebars(base(), renderer);
  for (const [name, helper] of Object.entries(page?.runtime.helpers ?? {})) {
    if (!page!.ours.includes(helper)) runtime.helpers[name] = helper;
  }
  return runtime;
}
