// Fetches what one planned answer needs, and hands it over.
import type { AddOptions } from '../../shared/answer/options';
import type { PlannedAnswer } from '../../shared/protocol';
import { onServer } from '../../shared/urls';
import type { Caller } from '../page/caller';
import { createCallElement, deliver, noteAge, type Reply } from '../page/calls';
import { attempt, reportFailure } from '../page/errors';
import { whenEnded } from '../page/lifetime';
import { createScript, createStylesheet, keepStylesheet, load, stylesheetHome } from '../page/load';
import { add, failed } from './add';
import { openPluginScope, type PluginScript, selfCalling } from './plugin-scope';

const scriptLoads = new Map<string, Promise<unknown>>();

/** Runs a plugin's script afresh for this query, but never before an earlier query's copy, which would replace it. */
function runScript(caller: Caller, url: string): Promise<unknown> {
  const run = () => {
    if (caller.lifetime().aborted) return;
    const script: PluginScript = createScript(caller.bar, url);
    script.openScope = (...given) => openPluginScope(caller, ...given);
    return load(script).finally(() => script.remove());
  };
  const loading = scriptLoads.get(url)?.then(run, run) ?? Promise.resolve(run());
  const forget = () => scriptLoads.get(url) === loading && scriptLoads.delete(url);
  scriptLoads.set(url, loading);
  loading.then(forget, forget);
  return loading;
}

function addStylesheet({ bar, lifetime }: Caller, url: string): Promise<unknown> {
  const link = createStylesheet(bar, url);
  return new Promise((resolve, reject) => {
    load(link, stylesheetHome(bar)).then(resolve, reject);
    whenEnded(lifetime(), () => resolve(link.remove()));
  });
}

function handOver(caller: Caller, plan: PlannedAnswer, reply: Reply): void {
  const { name, call, callback, shows } = plan;
  // The reply to a plan that shows is that plan, with its result.
  const { structuredAnswer, age } = (shows && (reply.json as PlannedAnswer)) || plan;
  noteAge(caller, age);
  if (structuredAnswer) return add({ ...caller, kind: 'goodie' }, structuredAnswer as unknown as AddOptions);
  if (shows) return failed(caller, name);
  if (!call && selfCalling.has(name)) return;
  attempt(caller, reply.callback ?? String(callback), () => deliver(caller, reply, callback), reportFailure);
}

/** Loads a plan's script and styles while `data` is on its way. Resolves to the function that shows it. */
export async function loadPlan(
  caller: Caller,
  plan: PlannedAnswer,
  data: Promise<Reply> | Reply,
): Promise<() => void> {
  const { bar, settings, lifetime } = caller;
  const { call, script, style } = plan;
  const callElement = call && !plan.shows ? createCallElement(bar, call, lifetime()) : undefined;
  // Plugins take the first such element for their own, and another bar may have one too.
  const putCallFirst = () => callElement && document.head.prepend(callElement);
  putCallFirst();

  const stylesheets = Promise.all([
    bar.stylesheet && keepStylesheet(bar, bar.stylesheet),
    style && addStylesheet(caller, onServer(settings, style)),
  ]);
  // If a file fails to load, the copy stays.
  const styled = bar.dropStyles ? void stylesheets.then(bar.dropStyles, () => {}) : stylesheets;
  async function runWhenDue(): Promise<void> {
    // A script with no call may show its answer as it loads, so it waits for the styles.
    if (!call) await styled;
    if (script) await runScript(caller, onServer(settings, script));
  }
  const [reply] = await Promise.all([data, styled, runWhenDue()]);
  return () => {
    if (lifetime().aborted) return;
    putCallFirst();
    handOver(caller, plan, reply);
  };
}
