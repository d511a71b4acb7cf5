import type { SpiceApi } from '../browser/api/spice';
import type { SpiceConfig } from '../browser/page/config';
import type { SpiceEvents } from '../browser/page/events';
import { count } from './dom';

export const { Spice } = window as unknown as { Spice: SpiceApi };

/** The gallery's folder, which may be any path of a static server. */
export const root = new URL('.', location.href);

/** Of every bar that the gallery or its playground shows. */
export const settings: SpiceConfig = { baseUrl: root.href, searchUrl: `${root.pathname}?q=` };

/** How one answer ended. */
export interface Result {
  /** The plugin's name. */
  plugin: string;
  id?: string;
  summary: string;
  items?: Record<string, unknown>[];
}

function whyFailed({ reason, dropped }: SpiceEvents['spice:failed']): string {
  if (reason === 'declined') return 'The script called Spice.failed.';
  if (reason === 'error') return 'An error stopped it.';
  const steps = Object.entries(dropped ?? {}).filter(([, number]) => number);
  if (!steps.length) return 'Its data has no items.';
  const named = steps.map(([step, number]) => `${number} by ${step === 'dup' ? 'relevancy.dup' : step}`);
  return `Every item was dropped: ${named.join(', ')}.`;
}

export function watchResults(onResult: (result: Result) => void, signal?: AbortSignal): void {
  const listen = <Name extends keyof SpiceEvents>(
    name: Name,
    describe: (detail: SpiceEvents[Name]) => Pick<Result, 'summary' | 'items'>,
  ) => {
    const listener = (event: Event) => {
      const { detail } = event as CustomEvent<SpiceEvents[Name]>;
      onResult({ plugin: detail.plugin ?? detail.id ?? '', id: detail.id, ...describe(detail) });
    };
    document.addEventListener(name, listener, { signal });
  };
  listen('spice:answer', ({ items }) => ({
    items,
    summary: items.length ? `Shown, with ${count(items.length, 'item')}.` : 'Shown.',
  }));
  listen('spice:failed', (detail) => ({ summary: whyFailed(detail) }));
}

/** An error in the page, with the lines of compiled plugins that led to it, the nearest first. */
export interface Fault {
  message: string;
  frames: { name: string; line: number }[];
}

const PLUGIN_FRAME = /([^/\s(@]+)\.js\?v=\w+:(\d+)/g;

export function toFault(error: unknown, place = ''): Fault {
  const stacks: string[] = [];
  for (let link = error as Error | undefined; link?.stack; link = link.cause as Error) {
    if (stacks.includes(link.stack)) break;
    stacks.unshift(link.stack);
  }
  const frames = [...[...stacks, place].join('\n').matchAll(PLUGIN_FRAME)];
  return {
    message: error instanceof Error && error.name === 'SpiceError' ? error.message : String(error),
    frames: frames.map(([, name, line]) => ({ name: decodeURI(name!), line: Number(line) })),
  };
}

export function watchFaults(onFault: (fault: Fault) => void): void {
  // A plugin's own frame often lies below ten of the runtime's.
  Object.assign(Error, { stackTraceLimit: 100 });
  settings.onError = (error) => onFault(toFault(error));
  addEventListener('error', ({ error, filename, lineno }) => {
    if (error) onFault(toFault(error, `${filename}:${lineno}`));
  });
  addEventListener('unhandledrejection', ({ reason }) => onFault(toFault(reason)));
}

/** A script may wait for a library or a second call before it answers. */
export const PATIENCE_MS = 2000;
export const SILENT = 'The script has called neither Spice.add nor Spice.failed.';
