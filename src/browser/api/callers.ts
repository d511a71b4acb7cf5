import { createRenderer } from '../../shared/draw/renderer';
import { onServer } from '../../shared/urls';
import { loadedLibrary } from '../ddg/libraries';
import { Bar } from '../page/bar';
import type { Caller } from '../page/caller';
import type { SpiceConfig } from '../page/config';

const rendererFor = ({ namespaces, byFile }: Bar, settings: SpiceConfig) =>
  createRenderer(settings, { namespaces, byFile }, loadedLibrary);

/** A new bar, as the page's own code calls it. */
export function openBar(host?: HTMLElement): Caller {
  const bar = new Bar(host);
  return {
    bar,
    settings: bar.settings,
    renderer: rendererFor(bar, bar.settings),
    lifetime: () => bar.lifetime,
  };
}

/** The default bar, which the globals stand for. */
export const thePage = openBar();

/** A caller that serves only the bar's current query. `imageProxy` is the server's, for this plugin's pictures. */
export function forThisQuery(caller: Caller, imageProxy?: string): Caller {
  const { bar } = caller;
  const { lifetime } = bar;
  if (!imageProxy || bar.settings.imageProxy) return { ...caller, lifetime: () => lifetime };
  const settings = Object.assign(Object.create(bar.settings), {
    imageProxy: onServer(bar.settings, imageProxy),
  });
  return { ...caller, settings, renderer: rendererFor(bar, settings), lifetime: () => lifetime };
}
