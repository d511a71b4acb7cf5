import { test as base, type Locator } from '@playwright/test';
import { findBrowser, QUIET_BROWSER } from './find-browser';
import { prepareScene, type Folder, type ShowOptions } from './show-plugin';
import { Stage } from './stage';

export { expect } from '@playwright/test';
export type { ShowOptions };

export interface SpiceFixtures {
  /**
   * Compiles a plugin, shows it on a page that reaches no network, and returns the answer bar.
   *
   * @example
   * const bar = await showPlugin('tides', { response: { port: 'Dover' } });
   * await expect(bar).toContainText('Dover');
   */
  showPlugin(folder: Folder | readonly Folder[], options?: ShowOptions): Promise<Locator>;
  /** Says that an error with this text must occur. Any other uncaught error or Spice error fails the test. */
  expectError(message: string | RegExp): void;
}

type SpiceTest = ReturnType<typeof base.extend<SpiceFixtures>>;

const expectations = new WeakMap<SpiceFixtures['expectError'], (string | RegExp)[]>();

const matches = (error: string, pattern: string | RegExp): boolean =>
  typeof pattern === 'string' ? error.includes(pattern) : error.search(pattern) >= 0;

function checkErrors(errors: string[], expected: (string | RegExp)[]): void {
  const faults = [
    ...errors
      .filter((error) => !expected.some((pattern) => matches(error, pattern)))
      .map((error) => `${error}\n  If the test means to cause this, call expectError() with its text.`),
    ...expected
      .filter((pattern) => !errors.some((error) => matches(error, pattern)))
      .map((pattern) => `No error matched expectError(${pattern}).`),
  ];
  if (faults.length) throw new Error(faults.join('\n'));
}

/** Playwright's `test`, with the fixtures `showPlugin` and `expectError`. It needs no configuration. */
export const test: SpiceTest = base.extend<SpiceFixtures>({
  launchOptions: [
    async ({ launchOptions, browserName }, use, { project }) => {
      const isChosen = browserName !== 'chromium' || project.use.channel || project.use.connectOptions;
      if (isChosen || launchOptions.executablePath || launchOptions.channel) return use(launchOptions);
      const args = [...QUIET_BROWSER, ...(launchOptions.args ?? [])];
      await use({
        ...launchOptions,
        executablePath: await findBrowser({
          headless: (launchOptions.headless ?? project.use.headless) !== false && !process.env.PWDEBUG,
        }),
        args,
      });
    },
    // The first run on a machine with no browser downloads one.
    { scope: 'worker', timeout: 600_000 },
  ],

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async expectError({}, use) {
    const expected: (string | RegExp)[] = [];
    const expectError = (message: string | RegExp) => void expected.push(message);
    expectations.set(expectError, expected);
    await use(expectError);
  },

  async showPlugin({ page, expectError }, use) {
    const stage = new Stage(page);
    await use(async (folder, options = {}) =>
      stage.show(await prepareScene(folder, options), options.config),
    );
    await stage.settle();
    checkErrors(stage.errors, expectations.get(expectError)!);
  },
});
