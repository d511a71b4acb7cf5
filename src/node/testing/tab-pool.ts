import { availableParallelism } from 'node:os';
import type { Browser, CDPSession, Locator, Page } from 'playwright-core';
import type { Scene } from '../server/site/scene';
import { ORIGIN } from './serve-scene';
import { Stage } from './stage';

/** A case spends part of its time waiting for its page to go quiet, so even one core has work for two. */
const MOST_TABS = Math.min(Math.max(availableParallelism(), 2), 4);

/** A page with a browser context of its own. Each scene gets a new document in it, and empty storage. */
class Tab {
  readonly stage: Stage;
  /** Whether the last scene's document or data are still there. */
  isStale = false;
  #devTools?: CDPSession;

  constructor(readonly page: Page) {
    this.stage = new Stage(page);
  }

  show(scene: Scene): Promise<Locator> {
    this.isStale = true;
    return this.stage.show(scene, {}, async () => {
      await this.#wipe();
      this.isStale = false;
    });
  }

  /** Runs once the last document has gone, as that may write or throw as it is left. */
  async #wipe(): Promise<void> {
    const { page } = this;
    if (!this.#devTools) return void (this.#devTools = await page.context().newCDPSession(page));
    const popups = page
      .context()
      .pages()
      .filter((other) => other !== page);
    await Promise.all(popups.map((popup) => popup.close()));
    await Promise.all([
      this.#devTools.send('Storage.clearDataForOrigin', { origin: ORIGIN, storageTypes: 'all' }),
      this.#devTools.send('Page.resetNavigationHistory'),
      page.evaluate('sessionStorage.clear(); localStorage.clear(); window.name = ""'),
    ]);
    this.stage.forget();
  }
}

/** Lends tabs to a few cases at a time. A new tab starts a process, which costs more than most cases. */
export class TabPool {
  readonly #launch: () => Promise<Browser>;
  #browser?: Promise<Browser>;
  readonly #idle: Tab[] = [];
  readonly #waiting: (() => void)[] = [];
  #lent = 0;

  /** The browser is launched only if a tab is asked for. */
  constructor(launch: () => Promise<Browser>) {
    this.#launch = launch;
  }

  /** Runs a check, which returns its faults. A tab that had one may be stuck, so it is not lent again. */
  async use(check: (tab: Tab) => Promise<string[]>): Promise<string[]> {
    if (this.#lent < MOST_TABS) this.#lent++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      const used = this.#idle.pop();
      const faults = used && (await this.#lend(used, check));
      // An earlier case may have left the tab too busy to load a page, which is no fault of this one.
      if (faults && !used.isStale) return faults;
      return await this.#lend(await this.#open(), check);
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#lent--;
    }
  }

  async close(): Promise<void> {
    await (await this.#browser?.catch(() => undefined))?.close();
  }

  async #lend(tab: Tab, check: (tab: Tab) => Promise<string[]>): Promise<string[]> {
    const faults = await check(tab);
    if (faults.length) await tab.page.close();
    else this.#idle.push(tab);
    return faults;
  }

  async #open(): Promise<Tab> {
    const browser = await (this.#browser ??= this.#launch());
    return new Tab(await browser.newPage({ locale: 'en-US', timezoneId: 'UTC' }));
  }
}
