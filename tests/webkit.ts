// WebKitGTK through WebDriver. Playwright drives only its own build of WebKit, which Debian does not have.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import { findOnPath } from '../src/node/testing/find-browser';
import { startLoopback } from './loopback';
import { writeFolder } from './plugin-folder';

const [driverPath, xvfbPath] = ['WebKitWebDriver', 'Xvfb'].map((name) => findOnPath([name]));

export const hasWebKit = Boolean(driverPath && xvfbPath);
if (!hasWebKit) process.stderr.write('Skipping what needs WebKit: install webkit2gtk-driver and xvfb.\n');

async function startDisplay() {
  const args = ['-displayfd', '1', '-screen', '0', '1280x800x24', '-nolisten', 'tcp'];
  const xvfb = spawn(xvfbPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  onTestFinished(() => void xvfb.kill());
  return `:${String(await once(xvfb.stdout, 'data')).trim()}`;
}

/** Returns a function that sends one command of WebDriver, and gives its value. */
async function startDriver(display) {
  const { url, stop } = await startLoopback();
  stop();
  // With no LANG, the browser's language is en-US.
  const env = {
    PATH: process.env.PATH,
    HOME: writeFolder(),
    DISPLAY: display,
    TZ: 'UTC',
    // There is no graphics card, desktop or screen reader to look for.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
  };
  const args = ['--host=127.0.0.1', `--port=${new URL(url).port}`];
  // In a group of its own, so that the browser ends with it.
  const driver = spawn(driverPath, args, { env, stdio: 'ignore', detached: true });
  onTestFinished(() => void process.kill(-driver.pid));
  await vi.waitFor(() => fetch(`${url}/status`), { timeout: 20_000 });
  return async (path, body) => {
    const response = await fetch(url + path, { method: 'POST', body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit failed at ${path}: ${value.error}. ${value.message}`);
    return value;
  };
}

/** A browser that ends with the test. `evaluate` takes a function, which may be async, and its arguments as JSON. */
export async function startWebKit() {
  const send = await startDriver(await startDisplay());
  const { sessionId } = await send('/session', { capabilities: {} });
  const session = `/session/${sessionId}`;
  return {
    goto: (url) => send(`${session}/url`, { url }),
    evaluate: (run, ...args) =>
      send(`${session}/execute/sync`, { script: `return (${run})(...arguments)`, args }),
  };
}
