import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Locator } from 'playwright-core';
import type { Case } from '../compile/cases';
import type { Answer } from '../server/engine/answer';
import type { Outcome } from '../server/engine/engine';
import { resolveCall } from '../server/proxy/call';
import type { Plugin, Site } from '../server/site/site';
import { ask, createScene } from '../server/site/scene';
import { Stage, type Failure } from './stage';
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
    const cause = status === 'declined' ? 'handle declined' : 'no trigger matches';
    return `Expected ${call ?? 'an answer'}, but ${cause}.`;
  }
  if (call !== undefined && call !== given)
    return `Expected ${call}, but got ${given ?? "a Goodie's answer"}.`;
  try {
    if (answer.kind === 'spice' && answer.call_type !== 'self')
      resolveCall(site.endpoints, withoutSearch(given!));
    return undefined;
  } catch (refusal) {
    return `The server would refuse ${given}. ${(refusal as Error).message}`;
  }
}

function explain({ reason, dropped = {} }: Failure): string[] {
  if (reason !== 'no-items') return reason === 'declined' ? ['The script called Spice.failed.'] : [];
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

/** Runs one case, and returns what is wrong. `browser` is asked for only if the case says what shows. */
export async function checkCase(
  site: Site,
  plugin: Plugin,
  expected: Case,
  browser: () => Promise<Browser>,
): Promise<string[]> {
  const { query, call, sample, response, responses, sees, tiles } = expected;
  let outcome: Outcome | undefined;
  try {
    if (plugin.backend?.attributes.triggers) outcome = await ask(site, plugin, query);
  } catch (error) {
    return [`handle threw: ${(error as Error).message}`];
  }
  const fault = outcome && checkCall(site, outcome, expected);
  if (fault) return [fault];
  // With no triggers to ask, what shows is all that can be checked.
  const wantsDisplay = !outcome || [sample, sees, tiles].some((value) => value !== undefined);
  if (call === null || (outcome && !outcome.answer) || !wantsDisplay) return [];

  const scene = createScene(site, query, [{ plugin, answer: outcome?.answer, call, response, responses }]);
  const page = await (await browser()).newPage({ locale: 'en-US', timezoneId: 'UTC' });
  const stage = new Stage(page);
  const checking = stage.show(scene).then((bar) => checkDisplay(stage, bar, expected));
  return Promise.race([checking, timeLimit()])
    .catch((error: Error) => [error.message, ...stage.errors])
    .finally(() => page.close());
}
