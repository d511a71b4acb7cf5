import type { AddOptions } from '../answer/options';
import { createCallElement, deliver, fetchCall, type Reply } from '../page/calls';
import { config } from '../page/config';
import { attempt, OptionError, reportFailure } from '../page/errors';

import { endQuery, queryLifetime, whenEnded } from '../page/lifetime';
import { createScript, createStylesheet, load } from '../page/load';
import { encodeText } from '../page/query';
import { onServer } from '../page/urls';
import type { AnswersReply, PlannedAnswer } from '../../shared/protocol';
import { add } from './add';
import { plugins, scriptLifetimes } from './plugin-scope';

/** What must have loaded before any answer shows, such as the embed's stylesheet. */
export const prerequisites: (() => Promise<unknown>)[] = [];

/** Answers that arrive this close together appear together, so that a better one does not move the page. */
const WAIT_FOR_OTHERS_MS = 250;

const scriptLoads = new Map<string, Promise<unknown>>();

/** Runs a plugin's script afresh for this query, but never before an earlier query's copy, which would replace it. */
function runScript(url: string, lifetime: AbortSignal): Promise<unknown> {
  const run = () => {
    if (lifetime.aborted) return;
    const script = createScript(url);
    scriptLifetimes.set(script, lifetime);
    return load(script).finally(() => script.remove());
  };
  const loading = scriptLoads.get(url)?.then(run, run) ?? Promise.resolve(run());
  scriptLoads.set(url, loading);
  return loading;
}

function addStylesheet(url: string, lifetime: AbortSignal): Promise<unknown> {
  const link = createStylesheet(url);
  return new Promise((resolve, reject) => {
    load(link).then(resolve, reject);
    whenEnded(lifetime, () => resolve(link.remove()));
  });
}

async function loadPlan({ call, script, style }: PlannedAnswer, lifetime: AbortSignal): Promise<Reply> {
  if (call) document.head.prepend(createCallElement(call, lifetime));
  const styled = Promise.all([
    ...prerequisites.map((start) => start()),
    style && addStylesheet(onServer(style), lifetime),
  ]);
  // A script with no call may show its answer as it loads, so it waits for the styles.
  const loaded = Promise.resolve(call || styled).then(() => script && runScript(onServer(script), lifetime));
  const [reply] = await Promise.all([call ? fetchCall(call, lifetime) : ({} as Reply), styled, loaded]);
  return reply;
}

function showPlan(plan: PlannedAnswer, reply: Reply, lifetime: AbortSignal): void {
  const { name, call, callback, structuredAnswer } = plan;
  if (lifetime.aborted) return;
  if (structuredAnswer) {
    add({ name, kind: 'goodie', lifetime: () => lifetime }, structuredAnswer as unknown as AddOptions);
  } else if (call || !plugins.get(name)?.callsItself) {
    attempt(name, reply.callback ?? String(callback), () => deliver(reply, callback), reportFailure);
  }
}

async function askServer(query: string, signal: AbortSignal): Promise<AnswersReply> {
  const safe = (config.safeSearch ?? true) ? '' : '&safe=0';
  const zone = encodeText(Intl.DateTimeFormat().resolvedOptions().timeZone);
  const url = onServer(`/answers?q=${encodeText(query)}${safe}&tz=${zone}`);
  const response = await fetch(url, { signal, referrerPolicy: 'no-referrer' });
  const reply = await response.json().catch(() => ({}));
  if (!reply.answers) throw new Error(reply.error ?? `the server answered ${response.status}`);
  return reply;
}

export async function search(query: string): Promise<void> {
  endQuery();
  const lifetime = queryLifetime();
  const fail = (plugin?: string) => (cause: Error) => {
    if (lifetime.aborted) return;
    const problem = `failed: ${cause.message.replace(/\.$/, '')}. Check baseUrl and the server's log.`;
    reportFailure(plugin, new OptionError('Spice.search', problem, cause));
  };
  config.query = String(query ?? '');
  const reply = config.query.trim() && (await askServer(config.query, lifetime).catch(fail()));
  if (!reply || lifetime.aborted) return;
  for (const proxy of ['imageProxy', 'audioProxy'] as const)
    config[proxy] ??= reply[proxy] && onServer(reply[proxy]);

  const loads = reply.answers.map((plan) => loadPlan(plan, lifetime).catch(fail(plan.name)));
  const pause = () => new Promise((resolve) => setTimeout(resolve, WAIT_FOR_OTHERS_MS));
  await Promise.race([Promise.all(loads), Promise.race(loads).then(pause)]);
  const show = (plan: PlannedAnswer, at: number) =>
    loads[at]!.then((loaded) => loaded && showPlan(plan, loaded, lifetime)).catch(fail(plan.name));
  await Promise.all(reply.answers.map(show));
}
