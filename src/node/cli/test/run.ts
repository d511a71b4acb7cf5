import type { Browser } from 'playwright-core';
import { readCases, type Case } from '../../compile/cases';
import type { PluginFolder } from '../../compile/find-plugins';
import { hideKeys } from '../../server/service';
import { loadSite, type Site } from '../../server/site/site';
import { misspeltTemplates } from '../../server/site/warnings';
import { checkCase } from '../../testing/check-case';
import { findBrowser, QUIET_BROWSER } from '../../testing/find-browser';
import { paint, shortPaths } from '../terminal';
import type { Selection } from './select';

export interface Totals {
  passed: number;
  failed: number;
}

async function launch(): Promise<Browser> {
  const executablePath = await findBrowser();
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath, args: QUIET_BROWSER }).catch((cause: Error) => {
    const detail =
      /error while loading shared libraries.*/.exec(cause.message)?.[0] ?? cause.message.split('\n')[0];
    throw new Error(
      `The browser did not start: ${detail}\nSet CHROMIUM_PATH to a Chrome or Chromium that does.`,
    );
  });
}

function casesOf(site: Site, folder: PluginFolder): Case[] {
  const problem = site.errors.find(({ plugin }) => plugin === folder.path);
  if (problem) throw problem.error;
  return readCases(folder.dir);
}

/** Runs the cases of some plugins, and prints each result as it comes. */
export async function runCases(selections: Selection[]): Promise<Totals> {
  const totals = { passed: 0, failed: 0 };
  let browser: Promise<Browser> | undefined;

  async function testPlugin(site: Site, folder: PluginFolder): Promise<void> {
    const report = (title: string, faults: string[]) => {
      totals[faults.length ? 'failed' : 'passed']++;
      console.log(`  ${faults.length ? paint('red', '✗') : paint('green', '✓')} ${title}`);
      for (const fault of faults) console.log(`      ${shortPaths(hideKeys(site, fault))}`);
    };
    console.log(paint('bold', folder.path));
    let cases: Case[];
    try {
      cases = casesOf(site, folder);
    } catch (error) {
      return report('does not load', [(error as Error).message]);
    }
    for (const { message } of misspeltTemplates(folder))
      console.log(paint('yellow', `  ! ${shortPaths(message)}`));
    if (!cases.length) console.log(paint('dim', '  - no cases'));
    for (const one of cases) {
      const faults = await checkCase(site, site.plugins.get(folder.path)!, one, () => (browser ??= launch()));
      const place = faults.length ? paint('dim', `  ${shortPaths(one.file)}:${one.line}`) : '';
      report(one.query + place, faults);
    }
  }

  const sites = new Map<Selection['root'], Site>();
  try {
    for (const { root, folders } of selections) {
      if (!sites.has(root)) sites.set(root, await loadSite({ ...root, env: process.env }));
      for (const folder of folders) await testPlugin(sites.get(root)!, folder);
    }
  } finally {
    await Promise.all([...sites.values()].map((site) => site.close()));
    await (await browser?.catch(() => undefined))?.close();
  }
  return totals;
}
