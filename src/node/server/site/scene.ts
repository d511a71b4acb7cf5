import type { PlannedAnswer } from '../../../shared/protocol';
import { locateError } from '../backend/load';
import { byLongestPrefix, callbackName, callPrefix, withoutSearch } from '../call-path';
import { requestOf, type Answer } from '../engine/answer';
import { QueryEngine, type Outcome } from '../engine/engine';
import { DEFAULT_LIMITS } from '../limits';
import { hasShow, runShow } from '../engine/run-show';
import { planAnswer, withResult } from './plan';
import type { Plugin, Site } from './site';

/** From the range that is set aside for documentation. */
const EXAMPLE_ADDRESS = '192.0.2.1';

/** All that a test page gets in place of a server. */
export interface Scene {
  site: Site;
  query: string;
  parts: Part[];
  answers: PlannedAnswer[];
  /** The responses to the main calls, by path. */
  calls: Map<string, unknown>;
  /** The responses to other calls, by path prefix. */
  responses: Record<string, unknown>;
}

/** One plugin's share of a scene. */
export interface Part {
  plugin: Plugin;
  /** What its back end made of the query. */
  answer?: Answer;
  /** In place of the answer's call. */
  call?: string;
  response?: unknown;
  responses: Record<string, unknown>;
}

/** Asks one plugin's back end, if it has one. Throws what its `handle` threw, with the file and line. */
export async function ask(
  { matchers }: Site,
  { backend, folder }: Plugin,
  query: string,
): Promise<Outcome | undefined> {
  if (!backend) return undefined;
  const { handleTimeout } = DEFAULT_LIMITS;
  const engine = new QueryEngine([backend], { handleTimeout, matchers, onError() {} });
  const [outcome] = await engine.trace(query.trim(), {
    safeSearch: 'off',
    lang: 'en-US',
    ip: EXAMPLE_ADDRESS,
  });
  if (outcome?.status === 'threw') throw locateError(outcome.error, folder.backend!);
  return outcome;
}

/** A Spice is shown with its response even if it has no back end, or one that declines the query. */
function answerOf({ plugin: { folder, backend }, answer, call, response }: Part): Answer | undefined {
  if (answer) return answer.kind === 'spice' && call ? Object.assign(answer, { call }) : answer;
  if (backend?.kind === 'goodie' || hasShow(backend)) return undefined;
  const hasCall = call !== undefined || response !== undefined;
  return {
    kind: 'spice',
    name: folder.path,
    call: call ?? callPrefix(folder.path),
    callback: callbackName(folder.path),
    call_type: backend?.attributes.call_type ?? (hasCall ? 'include' : 'self'),
    is_cached: false,
    is_unsafe: false,
  };
}

/** A part's plan. One that shows has its result, made from the part's responses. Throws what `show` threw. */
export async function planPart(site: Site, part: Part, answer: Answer): Promise<PlannedAnswer> {
  const { backend, folder } = part.plugin;
  const plan = planAnswer(site, answer);
  if (answer.kind !== 'spice' || !hasShow(backend) || !requestOf(answer)) return plan;
  const responseTo = async (path: string) =>
    structuredClone(
      path === withoutSearch(answer.call) ? part.response : byLongestPrefix(part.responses, path),
    );
  const result = await runShow(backend, answer, responseTo, DEFAULT_LIMITS.handleTimeout).catch((error) => {
    throw locateError(error, folder.backend!);
  });
  return result ? withResult(site, plan, result) : plan;
}

export async function createScene(site: Site, query: string, parts: Part[]): Promise<Scene> {
  const scene: Scene = { site, query, parts, answers: [], calls: new Map(), responses: {} };
  for (const part of parts) {
    const answer = answerOf(part);
    if (!answer) continue;
    const plan = await planPart(site, part, answer);
    scene.answers.push(plan);
    Object.assign(scene.responses, part.responses);
    if (plan.call && part.response !== undefined) scene.calls.set(plan.call, part.response);
  }
  return scene;
}

/** What a script's `ask` gets. A call with no response of its own gets the main one. */
export async function askInScene(
  { site, parts }: Scene,
  name: string,
  query: string,
): Promise<PlannedAnswer[]> {
  const part = parts.find(({ plugin }) => plugin.folder.name === name);
  const answer = part && (await ask(site, part.plugin, query))?.answer;
  if (!part || !answer) return [];
  const own = answer.kind === 'spice' ? byLongestPrefix(part.responses, answer.call) : undefined;
  return [await planPart(site, { ...part, response: own ?? part.response }, answer)];
}
