import type { StreamHead } from '../../shared/protocol';
import { type SpiceConfig, updateConfig } from '../page/config';
import { barIn, containerOf, questionFor } from '../page/container';
import type { Controls } from '../page/controls';
import { PHONE } from '../page/device';
import { whenParsed } from '../page/lifetime';
import { awaitPause } from '../page/pace';
import type { Room } from '../page/room';
import { trustScriptUrl } from '../page/trust';
import { turnOver } from '../page/turn-over';
import { lendStyles, paintFirst } from './first-paint';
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
  let running: ReturnType<Runtime['run']> | undefined;

  const shownBar = () => barIn(containerOf(place));
  const isDrawn = () => shownBar()?.hasAttribute('data-drawn');

  function restart(): AbortSignal {
    current?.abort();
    running = undefined;
    return (current = new AbortController()).signal;
  }

  function clear(): void {
    restart();
    shownBar()?.remove();
  }

  async function answer(query: string, signal: AbortSignal, room: Room): Promise<void> {
    if (query.trim() && !(await awaitPause(place, signal))) return;
    const base = (settings.baseUrl ?? '').replace(/\/$/, '');
    const question = questionFor(place, query);
    if (!('setHTML' in Element.prototype)) question.set('purify', '1');
    if (!hasRuntime && !isDrawn()) {
      const { theme = '', searchUrl = '' } = settings;
      for (const field of Object.entries({ base, theme, search_url: searchUrl })) question.set(...field);
      if (isFirstVisit(base)) question.set('first', '1');
    }
    const request = { body: question, signal, credentials: settings.credentials };
    const reply = query.trim() && (await ask(`${base}/answers/stream`, request));
    const modules =
      reply &&
      reply.head.modules.map((path) => import(/* @vite-ignore */ /* webpackIgnore: true */ base + path));
    const links = reply ? reply.head.preloads.map((path) => preload(base + path, settings.nonce)) : [];
    signal.addEventListener('abort', () => links.forEach((link) => link.remove()));
    await new Promise<void>(whenParsed);
    if (signal.aborted) return;
    if (!reply || !modules) {
      if (!isDrawn()) shownBar()?.remove();
      return room.settle();
    }

    const { head } = reply;
    const container = containerOf(place);
    const paints: (() => void)[] = [];
    function paint({ drawn }: Pick<StreamHead, 'drawn'>): void {
      const isOurs = !shownBar() || (isDrawn() && paints.length);
      if (!drawn || !container || !isOurs || signal.aborted) return;
      paints.push(paintFirst(container, drawn, signal));
      room.settle();
    }
    paint(head);
    // The result of a `show` comes drawn too, and need not wait for the runtime.
    for (const line of reply.replies.values()) void line.then(paint);
    // With the runtime here, a computed answer is too near to need room.
    const isNear = hasRuntime && head.answers.every(({ structuredAnswer }) => structuredAnswer);
    if (shownBar()) room.settle();
    else if (!isNear) room.expect(head.room[matchMedia(PHONE).matches ? 1 : 0]);
    function onSettled(): void {
      for (const end of paints) end();
      room.settle();
    }
    const styles = reply.replies
      .get(head.stylesLine!)
      ?.then(({ body }) => (body && container ? lendStyles(container, body, signal) : undefined));
    const [[runtime], dropStyles] = await Promise.all([Promise.all<Runtime>(modules), styles]);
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
    const typed = String(query ?? '');
    const [signal, room] = turnOver(place, typed, restart);
    settings.query = typed;
    await answer(typed, signal, room).catch((cause) => {
      if (signal.aborted) return;
      room.settle();
      // No runtime will take it over, so the stylesheet unfolds it.
      if (isDrawn()) shownBar()!.dataset.drawn = 'final';
      reportFault(host, settings, cause);
    });
  }

  function configure(changes: SpiceConfig = {}): void {
    updateConfig(settings, changes);
    running?.configure(changes);
  }

  return { search, clear, configure };
}
