import { type SpiceConfig, updateConfig } from '../page/config';
import { containerOf, questionFor } from '../page/container';
import type { Controls } from '../page/controls';
import { whenParsed } from '../page/lifetime';
import { trustScriptUrl } from '../page/trust';
import { barIn, lendStyles, paintFirst } from './first-paint';
import type { Runtime } from './job';
import { ask } from './stream';

/** Once the runtime is here, the server need draw nothing to show in its place. */
let hasRuntime = false;

/** A loader that was itself downloaded, and not just checked, has found the browser's cache empty. */
const isFirstVisit = (base: string): boolean =>
  (performance.getEntriesByName(`${base}/dist/loader.js`) as PerformanceResourceTiming[]).some(
    ({ transferSize, encodedBodySize }) => encodedBodySize > 0 && transferSize > encodedBodySize,
  );

function preload(href: string, nonce = ''): Element {
  const as = /\.css/.test(href) ? 'style' : 'script';
  return document.head.appendChild(
    Object.assign(document.createElement('link'), { rel: 'preload', as, nonce, href }),
  );
}

function reportFault(host: EventTarget | undefined, { onError }: SpiceConfig, cause: Error): void {
  const message = `Spice: Spice.search failed: ${cause.message.replace(/\.$/, '')}. Check the server's address and log.`;
  console.error(message);
  (host ?? document).dispatchEvent(
    new CustomEvent('spice:failed', { detail: { reason: 'error' }, bubbles: true, composed: true }),
  );
  onError?.(Object.assign(new Error(message, { cause }), { name: 'SpiceError' }));
}

/** A bar that asks the server first, and fetches the runtime only for an answer. */
export function createRemoteBar(host?: HTMLElement, settings: SpiceConfig = {}): Controls {
  const place = { host, settings };
  let current: AbortController | undefined;
  /** The last search's container. A bar in any other is the host's own, drawn by the server for this query. */
  let filled: HTMLElement | null | undefined;
  let running: ReturnType<Runtime['run']> | undefined;

  function clear(): void {
    current?.abort();
    if (filled) barIn(filled)?.remove();
    running = undefined;
  }

  async function answer(query: string, signal: AbortSignal): Promise<void> {
    const base = (settings.baseUrl ?? '').replace(/\/$/, '');
    const isDrawn = () => barIn(containerOf(place) ?? document.head)?.hasAttribute('data-drawn');
    const question = questionFor(place, query);
    if (!('setHTML' in Element.prototype)) question.set('purify', '1');
    if (!hasRuntime && !isDrawn()) {
      const { theme = '', searchUrl = '' } = settings;
      for (const field of Object.entries({ base, theme, search_url: searchUrl })) question.set(...field);
      if (isFirstVisit(base)) question.set('first', '1');
    }
    const reply = query.trim() && (await ask(`${base}/answers/stream`, question, signal));
    const modules =
      reply &&
      reply.head.modules.map((path) => import(/* @vite-ignore */ /* webpackIgnore: true */ base + path));
    const links = reply ? reply.head.preloads.map((path) => preload(base + path, settings.nonce)) : [];
    signal.addEventListener('abort', () => links.forEach((link) => link.remove()));
    await new Promise<void>(whenParsed);
    if (signal.aborted) return;
    const container = (filled = containerOf(place));
    if (!reply || !modules) return void (isDrawn() || (container && barIn(container)?.remove()));

    const head = isDrawn() ? { ...reply.head, drawn: undefined } : reply.head;
    const onSettled = container ? paintFirst(container, head, signal) : () => {};
    const styles = reply.replies
      .get(head.stylesLine!)
      ?.then(({ body }) => (body && container ? lendStyles(container, body, signal) : undefined));
    const [[runtime], dropStyles] = await Promise.all([Promise.all<Runtime>(modules), styles]).catch(
      (cause) => (onSettled(), Promise.reject(cause)),
    );
    hasRuntime = true;
    if (signal.aborted) return;
    running = runtime!.run({
      ...reply,
      host,
      settings,
      signal,
      search,
      trustScriptUrl,
      onSettled,
      dropStyles,
    });
    await running.shown;
  }

  async function search(query: string): Promise<void> {
    clear();
    const { signal } = (current = new AbortController());
    settings.query = String(query ?? '');
    await answer(settings.query, signal).catch(
      (cause) => signal.aborted || reportFault(host, settings, cause),
    );
  }

  function configure(changes: SpiceConfig = {}): void {
    updateConfig(settings, changes);
    running?.configure(changes);
  }

  return { search, clear, configure };
}
