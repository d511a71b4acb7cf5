import type { Browser } from 'playwright-core';
import { readCases, type Case } from '../../compile/cases';
import type { PluginFolder } from '../../compile/find-plugins';
import { checkExamples } from '../../testing/check-examples';
import { hideKeys } from '../../server/service';
import { loadSite, type Site } from '../../server/site/site';
import { Slip } from '../../server/slips/slip';
import { checkAnswer, checkScene } from '../../testing/check-case';
import { findBrowser, QUIET_BROWSER } from '../../testing/find-browser';
import { TabPool } from '../../testing/tab-pool';
import { needTool } from '../../testing/tools';
import { paint, shortPaths } from '../terminal';
import type { Selection } from './select';

export interface Totals {
  passed: number;
  failed: number;
}

async function launch(): Promise<Browser> {
  const { chromium } = await needTool('playwright-core');
  const executablePath = await findBrowser();
  return chromium.launch({ executablePath, args: QUIET_BROWSER }).catch((cause: Error) => {
    const detail =
      /error while loading shared libraries.*/.exec(cause.message)?.[0] ?? cause.message.split('\n')[0];
    throw new Error(
      `The browser did not start: ${detail}\nSet CHROMIUM_PATH to a Chrome or Chromium that does.`,
    );
  });
}

function casesOf(site: Site, folder: PluginFolder): { cases: Case[]; fault?: string } {
  const problem = site.errors.find(({ plugin }) => plugin === folder.path);
  try {
    return problem ? { cases: [], fault: problem.error.message } : { cases: readCases(folder.dir) };
  } catch (error) {
    return { cases: [], fault: (error as Error).message };
  }
}

const slipsOf = ({ warnings }: Site, { path }: PluginFolder): string[] =>
  warnings
    .filter(({ plugin, error }) => plugin === path && error instanceof Slip)
    .map(({ error }) => error.message);

/** Runs the cases of some plugins, and prints the results in order, each as soon as it can. */
export async function runCases(selections: Selection[]): Promise<Totals> {
  const totals = { passed: 0, failed: 0 };
  const tabs = new TabPool(launch);

  /** Back ends are asked one case after another, as they may keep state. Only the pages work side by side. */
  async function startCases(site: Site, folder: PluginFolder, cases: Case[]) {
    const started: { one: Case; faults: string[] | Promise<string[]> }[] = [];
    for (const one of cases) {
      const { faults, scene } = await checkAnswer(site, site.plugins.get(folder.path)!, one);
      const showing = scene && checkScene(scene, one, tabs);
      // A browser that does not start is reported once, by the first case that waits for it.
      showing?.catch(() => {});
      started.push({ one, faults: showing ?? faults });
    }
    return started;
  }

  /** Starts a plugin's cases, and returns the function that waits for them and prints them. */
  async function startPlugin(site: Site, folder: PluginFolder): Promise<() => Promise<void>> {
    const shown = (text: string) => shortPaths(hideKeys(site, text));
    const report = (title: string, faults: string[]) => {
      totals[faults.length ? 'failed' : 'passed']++;
      console.log(`  ${faults.length ? paint('red', '✗') : paint('green', '✓')} ${title}`);
      for (const fault of faults) console.log(`      ${shown(fault)}`);
    };
    const backend = site.plugins.get(folder.path)?.backend;
    // This comes first, as it reads the library's language files, which may have faults.
    const examples = backend ? await checkExamples(backend) : [];
    const { cases, fault } = casesOf(site, folder);
    const started = await startCases(site, folder, cases);
    return async () => {
      console.log(paint('bold', folder.path));
      for (const slip of slipsOf(site, folder)) console.log(paint('yellow', `  ! ${shown(slip)}`));
      if (fault) return report('does not load', [fault]);
      for (const { text, file, line, faults } of examples) {
        const place = paint('dim', `  ${shortPaths(file)}${line ? `:${line}` : ''}`);
        report(faults.length ? text + place : text, faults);
      }
      if (!cases.length && !examples.length) console.log(paint('dim', '  - no cases'));
      for (const { one, faults: coming } of started) {
        const faults = await coming;
        const place = faults.length ? paint('dim', `  ${shortPaths(one.file)}:${one.line}`) : '';
        report(one.query + place, faults);
      }
    };
  }

  const sites = new Map<Selection['root'], Site>();
  try {
    let printLast: (() => Promise<void>) | undefined;
    for (const { root, folders } of selections) {
      if (!sites.has(root)) sites.set(root, await loadSite({ ...root, env: process.env }));
      for (const folder of folders) {
        // One plugin ahead, so that no tab waits for the last case of the one before.
        const print = await startPlugin(sites.get(root)!, folder);
        await printLast?.();
        printLast = print;
      }
    }
    await printLast?.();
  } finally {
    await Promise.all([...sites.values()].map((site) => site.close()));
    await tabs.close();
  }
  return totals;
}
