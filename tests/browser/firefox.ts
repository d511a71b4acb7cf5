import { findOnPath } from '../../src/node/testing/find-browser';

export const firefoxPath = process.env.FIREFOX_PATH || findOnPath(['firefox-esr', 'firefox']);

/** Playwright sets the colour scheme of each new context by a command that Firefox ESR does not have yet. */
export function skipMediaEmulation(browser) {
  const session = browser._connection.toImpl(browser)._browserSession;
  const send = session.send.bind(session);
  session.send = async (command, ...rest) =>
    command === 'emulation.setMediaFeaturesOverride' || send(command, ...rest);
}
