import { relative } from 'node:path';
import { unescape } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Locator, Page, Request } from 'playwright-core';
import { CALL_ROOT } from '../server/call-path';
import type { Scene } from '../server/site/scene';
import { locateFrames } from '../server/site/site';
import { ORIGIN, responseTo, serveScene } from './serve-scene';

const QUIET_MS = 60;
const LONGEST_WAIT_MS = 5000;

/** What `spice:failed` says. */
export interface Failure {
  reason: 'declined' | 'no-items' | 'error';
  dropped?: Record<string, number>;
}

interface PageGlobals {
  Spice: { configure(settings: object): void; search(query: string): Promise<void> };
  document: EventTarget & { documentElement: { style: { colorScheme: string } } };
  __spiceError(message: string, stack?: string): void;
  __spiceFailed(failure: Failure): void;
}

/** Runs in the page. */
function search([query, settings]: readonly [string, { theme?: string }]): Promise<void> {
  const { Spice, document, __spiceError, __spiceFailed } = globalThis as unknown as PageGlobals;
  if (settings.theme && settings.theme !== 'auto')
    document.documentElement.style.colorScheme = settings.theme;
  document.addEventListener('spice:failed', (event) => __spiceFailed(Reflect.get(event, 'detail')));
  Spice.configure({
    ...settings,
    onError: ({ message, cause }: Error) => __spiceError(message, (cause as Error | undefined)?.stack),
  });
  return Spice.search(query);
}

/** A page that shows scenes, and what went wrong on it. */
export class Stage {
  /** Uncaught errors and Spice errors, each with its file and line where that is known. */
  readonly errors: string[] = [];
  readonly failures: Failure[] = [];
  /** The calls for which the scene had no response. */
  readonly unanswered = new Set<string>();
  readonly #page: Page;
  readonly #pending = new Set<Request>();
  #lastActive = 0;
  #scene?: Scene;

  constructor(page: Page) {
    this.#page = page;
    page.on('pageerror', ({ name, message, stack }) => this.#note(`Uncaught ${name}: ${message}`, stack));
    page.on('request', (request) => this.#pending.add(request));
    const onEnd = (request: Request) => {
      this.#pending.delete(request);
      this.#lastActive = performance.now();
    };
    page.on('requestfinished', onEnd).on('requestfailed', onEnd);
  }

  /**
   * Loads the page afresh, and returns the answer bar once the page has stopped making requests.
   * `prepare` runs when the last scene's document is gone, and before any plugin has run in the new one.
   */
  async show(
    scene: Scene,
    settings: { theme?: string } = {},
    prepare?: () => Promise<void>,
  ): Promise<Locator> {
    const isFirst = !this.#scene;
    this.#scene = scene;
    if (isFirst) await this.#takeOver();
    this.#pending.clear();
    await this.#page.goto(`${ORIGIN}/?${new URLSearchParams({ q: scene.query })}`);
    await prepare?.();
    await this.#page.evaluate(search, [scene.query, settings] as const);
    await this.settle();
    return this.#page.locator('#spice-answerbar');
  }

  /** Waits for libraries, follow-up calls and the errors that they cause. */
  async settle(): Promise<void> {
    const end = performance.now() + LONGEST_WAIT_MS;
    do {
      // The page answers only after the work that it has in hand.
      await this.#page.evaluate('0').catch(() => {});
      const since = performance.now();
      await sleep(QUIET_MS);
      await this.#page.evaluate('0').catch(() => {});
      if (!this.#pending.size && this.#lastActive < since) return;
    } while (performance.now() < end && !this.#page.isClosed());
  }

  /** Drops all that has been noted so far. */
  forget(): void {
    this.errors.length = 0;
    this.failures.length = 0;
    this.unanswered.clear();
    this.#pending.clear();
  }

  async #takeOver(): Promise<void> {
    const page = this.#page;
    await page.exposeFunction('__spiceError', (message: string, stack?: string) =>
      this.#note(message, stack),
    );
    await page.exposeFunction('__spiceFailed', (failure: Failure) => void this.failures.push(failure));
    await page.context().routeWebSocket(/./, (socket) => socket.close());
    await page.context().route(/./, (route) => {
      const { pathname } = new URL(route.request().url());
      const scene = this.#scene!;
      if (pathname.startsWith(CALL_ROOT) && responseTo(scene, pathname) === undefined) {
        this.unanswered.add(pathname);
      }
      // The page may have gone by the time that its reply is ready.
      return serveScene(scene, route).catch(() => route.abort().catch(() => {}));
    });
  }

  #note(message: string, stack = ''): void {
    const frames = [...stack.matchAll(/\/([^/]+)\.js\?v=\w+:(\d+)/g)].map(([, name, line]) => ({
      name: unescape(name!),
      line: Number(line),
    }));
    const place = this.#scene && locateFrames(this.#scene.site, frames);
    this.errors.push(place ? `${relative('.', place.file)}:${place.line}: ${message}` : message);
  }
}
