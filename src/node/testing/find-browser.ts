import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findTool, needTool, versionOf } from './tools';

/** It has no window to build for each page, so a test takes under half the time. */
const HEADLESS_SHELLS = ['chromium-headless-shell', 'chrome-headless-shell'];
const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** Where macOS and Windows keep browsers, which are not on `PATH` there. */
const INSTALLED = [
  ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
    (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
  ),
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .flatMap((variable) => process.env[variable] ?? [])
    .flatMap((folder) => [
      join(folder, 'Google/Chrome/Application/chrome.exe'),
      join(folder, 'Microsoft/Edge/Application/msedge.exe'),
    ]),
];

/** The first of some commands that is on `PATH`, as a full path. */
export function findOnPath(commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

async function playwrightsOwn(): Promise<string | undefined> {
  // The user's test runner may be another release than ours, with a browser of its own.
  const copies = [await findTool('playwright-core'), await import('@playwright/test').catch(() => undefined)];
  return copies.flatMap((copy) => copy?.chromium.executablePath() ?? []).findLast(existsSync);
}

/** Only its path is used: the arguments that it suggests turn web security off. */
async function packagedForLinux(): Promise<string | undefined> {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  return (await needTool('@sparticuz/chromium')).executablePath();
}

/** The browser for display tests: `CHROMIUM_PATH`, one on `PATH`, Playwright's, the system's, or a packaged one. */
export async function findBrowser({ headless = true } = {}): Promise<string> {
  const found =
    process.env.CHROMIUM_PATH ||
    findOnPath([...(headless ? HEADLESS_SHELLS : []), ...COMMANDS]) ||
    (await playwrightsOwn()) ||
    INSTALLED.find(existsSync) ||
    (await packagedForLinux());
  if (found) return found;
  throw new Error(
    `No browser found. Run \`npx playwright-core@${versionOf('playwright-core')} install chromium\`, or set CHROMIUM_PATH to one.`,
  );
}

/** Keeps the browser from calling home, so that a test talks only to its own servers. */
export const QUIET_BROWSER = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
