// What the loader fetches once there is an answer.
import type { PlannedAnswer } from '../../shared/protocol';
import { onServer } from '../../shared/urls';
import { thePage } from '../api/callers';
import { controlsOf, openElementBar } from '../api/controls';
import { installGlobals } from '../api/install';
import { watchOutcome } from '../api/outcome';
import { showAnswers } from '../api/search';
import { Spice } from '../api/spice';
import type { Runtime } from '../loader/job';
import type { Bar } from '../page/bar';
import type { Caller } from '../page/caller';
import { readReply } from '../page/calls';
import { queryOf } from '../page/config';
import { barIn, containerOf, isDrawnForOther } from '../page/container';
import { whenEnded } from '../page/lifetime';
import { useTrust } from '../page/load';

const elementBars = new WeakMap<HTMLElement, Caller>();

function callerFor(host?: HTMLElement): Caller {
  if (host && !elementBars.has(host)) elementBars.set(host, openElementBar(host));
  return host ? elementBars.get(host)! : thePage;
}

/** An answer that the host's page came with stays the same one, even if it is a roll of dice. */
function withHostsAnswers(bar: Bar, plans: PlannedAnswer[]): PlannedAnswer[] {
  const drawn = barIn(containerOf(bar));
  // An older loader leaves it standing for another query.
  if (isDrawnForOther(drawn, queryOf(bar.settings))) {
    drawn!.remove();
    return plans;
  }
  const kept = new Map(
    Object.entries<PlannedAnswer['structuredAnswer']>(JSON.parse(drawn?.dataset.answers ?? '{}')),
  );
  return plans.map((plan) => ({ ...plan, structuredAnswer: kept.get(plan.name) ?? plan.structuredAnswer }));
}

export const run: Runtime['run'] = (job) => {
  const { host, settings, head, replies, signal } = job;
  const global = Reflect.get(window, 'Spice');
  if (global?.__awaitsRuntime) Object.setPrototypeOf(global, Spice);
  installGlobals();
  useTrust(job.trustScriptUrl);

  const caller = callerFor(host);
  const { bar } = caller;
  const { configure } = controlsOf(caller);
  const dist = onServer(settings, head.dist);
  bar.clear();
  configure({ libUrl: `${dist}lib/`, ...settings });
  Object.assign(bar, { stylesheet: `${dist}spice.css`, search: job.search, dropStyles: job.dropStyles });
  whenEnded(signal, () => bar.clear());

  const reply = { ...head, answers: withHostsAnswers(bar, head.answers) };
  const shown = showAnswers(caller, reply, async (plugin, { name }) =>
    readReply(plugin, await replies.get(name)!),
  );
  watchOutcome(bar, head, shown, job.onSettled);
  return { configure, shown };
};
