import { setTimeout as sleep } from 'node:timers/promises';
import type { Locator } from 'playwright-core';
import type { Case } from '../compile/cases';
import type { Answer } from '../server/engine/answer';
import type { Outcome } from '../server/engine/engine';
import { resolveCall } from '../server/proxy/call';
import { endpointsFor } from '../server/site/endpoints';
import type { Plugin, Site } from '../server/site/site';
import { ask, createScene, type Scene } from '../server/site/scene';
import type { Failure, Stage } from './stage';
import type { TabPool } from './tab-pool';
import { withoutSearch } from '../server/call-path';

const PATIENCE_MS = 3000;
const TIME_LIMIT_MS = 20_000;
const EXCERPT_LENGTH = 300;
const TILES = '.zci__main--tiles > :not(.tile--m):visible';

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();
const comparable = (text: string): string => tidy(text).normalize().toLowerCase();

const callOf = (answer?: Answer): string | undefined => (answer?.kind === 'spice' ? answer.call : undefined);

/** Holds the back end to the case's `call`. Returns the fault, if there is one. */
function checkCall(site: Site, { answer, status }: Outcome, { call, sees }: Case): string | undefined {
  const given = callOf(answer);
  if (call === null) return answer && `Expected no answer, but got ${given ?? 'one'}.`;
  if (!answer) {
    if (call === undefined && sees?.length === 0) return undefined;
    const cause = status === 'declined' ? 'handle declined' : 'no sentence or trigger matches';
    return `Expected ${call ?? 'an answer'}, but ${cause}.`;
  }
  if (call !== undefined && call !== given)
    return `Expected ${call}, but got ${given ?? "a Goodie's answer"}.`;
  try {
    if (answer.kind === 'spice' && answer.call_type !== 'self')
      resolveCall(endpointsFor(site, answer.name), withoutSearch(given!));
    return undefined;
  } catch (refusal) {
    return `The server would refuse ${given}. ${(refusal as Error).message}`;
  }
}

function explain({ reason, dropped = {} }: Failure): string[] {
  if (reason !== 'no-items')
    return reason === 'declined' ? ['The script called Spice.failed, or show returned nothing.'] : [];
  const steps = Object.entries(dropped).flatMap(([step, items]) => (items ? `${step} dropped ${items}` : []));
  return [steps.length ? `No item is left: ${steps.join(', ')}.` : 'Spice.add got no items.'];
}

async function compare(bar: Locator, { sees, tiles }: Case): Promise<string[]> {
  const shows = (await bar.locator('spice-bar').count()) > 0;
  const text = tidy(await bar.innerText());
  const excerpt = `"${text.slice(0, EXCERPT_LENGTH)}${text.length > EXCERPT_LENGTH ? '…' : ''}"`;
  if (sees?.length === 0) return shows ? [`Expected nothing to show, but the reader sees ${excerpt}.`] : [];
  if (!shows) return ['Nothing shows.'];
  const missing = sees?.filter((wanted) => !comparable(text).includes(comparable(wanted))) ?? [];
  const drawn = await bar.locator(TILES).count();
  return [
    ...missing.map((wanted) => `Expected to see "${wanted}".`),
    ...(missing.length ? [`The reader sees ${excerpt}.`] : []),
    ...(tiles === undefined || tiles === drawn
      ? []
      : [`Expected "tiles" to be ${tiles}, but it is ${drawn}.`]),
  ];
}

async function checkDisplay(stage: Stage, bar: Locator, expected: Case): Promise<string[]> {
  const end = performance.now() + PATIENCE_MS;
  let faults = await compare(bar, expected);
  // An answer may still be on its way from a timer.
  while (faults.length && !stage.errors.length && !stage.failures.length && performance.now() < end) {
    await stage.settle();
    faults = await compare(bar, expected);
  }
  if (!faults.length && !stage.errors.length) return [];
  const unanswered = [...stage.unanswered].map((path) => `There is no sample for ${path}.`);
  return [...faults, ...stage.errors, ...stage.failures.flatMap(explain), ...unanswered];
}

async function timeLimit(): Promise<string[]> {
  await sleep(TIME_LIMIT_MS, undefined, { ref: false });
  return [`The page was still busy after ${TIME_LIMIT_MS / 1000} s. Look for a loop that never ends.`];
}

/** Shows a case's scene in one of the pool's tabs, and returns what is wrong. */
export const checkScene = (scene: Scene, expected: Case, tabs: TabPool): Promise<string[]> =>
  tabs.use((tab) => {
    const checking = tab.show(scene).then((bar) => checkDisplay(tab.stage, bar, expected));
    return Promise.race([checking, timeLimit()]).catch((error: Error) => [
      error.message,
      ...tab.stage.errors,
    ]);
  });

/** Holds the back end to a case. Gives what is wrong, or else a scene if the case also says what shows. */
export async function checkAnswer(
  site: Site,
  plugin: Plugin,
  expected: Case,
): Promise<{ faults: string[]; scene?: Scene }> {
  const { query, call, sample, response, responses, sees, tiles } = expected;
  let outcome: Outcome | undefined;
  try {
    if (plugin.backend?.attributes.handle ?? plugin.backend?.attributes.triggers)
      outcome = await ask(site, plugin, query);
  } catch (error) {
    return { faults: [`handle threw: ${(error as Error).message}`] };
  }
  const fault = outcome && checkCall(site, outcome, expected);
  if (fault) return { faults: [fault] };
  // With no triggers to ask, what shows is all that can be checked.
  const wantsDisplay = !outcome || [sample, sees, tiles].some((value) => value !== undefined);
  if (call === null || (outcome && !outcome.answer) || !wantsDisplay) return { faults: [] };
  const part = { plugin, answer: outcome?.answer, call, response, responses };
  return createScene(site, query, [part]).then(
    (scene) => ({ faults: [], scene }),
    (error: Error) => ({ faults: [`show threw: ${error.message}`] }),
  );
}
