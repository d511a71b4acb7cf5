// What the loader fetches once there is an answer.
import type { PlannedAnswer } from '../../shared/protocol';
import { onServer } from '../../shared/urls';
import { thePage } from '../api/callers';
import { controlsOf, openElementBar } from '../api/controls';
import { installGlobals } from '../api/install';
import { showAnswers } from '../api/search';
import { Spice } from '../api/spice';
import type { Job, Runtime } from '../loader/job';
import type { Bar } from '../page/bar';
import type { Caller } from '../page/caller';
import { readReply } from '../page/calls';
import { containerOf } from '../page/container';
import { whenEnded } from '../page/lifetime';
import { useTrust } from '../page/load';

/** How long a plugin that has its response may take over a library or a second call. */
const PATIENCE_MS = 3000;

const elementBars = new WeakMap<HTMLElement, Caller>();

function callerFor(host?: HTMLElement): Caller {
  if (host && !elementBars.has(host)) elementBars.set(host, openElementBar(host));
  return host ? elementBars.get(host)! : thePage;
}

/** An answer that the host's page came with stays the same one, even if it is a roll of dice. */
function withHostsAnswers(bar: Bar, plans: PlannedAnswer[]): PlannedAnswer[] {
  const drawn = containerOf(bar)?.querySelector<HTMLElement>(':scope > spice-bar[data-answers]');
  const kept = new Map(
    Object.entries<PlannedAnswer['structuredAnswer']>(JSON.parse(drawn?.dataset.answers ?? '{}')),
  );
  return plans.map((plan) => ({ ...plan, structuredAnswer: kept.get(plan.name) ?? plan.structuredAnswer }));
}

/** Calls `onSettled` when an answer shows, when every plan has failed, or when patience runs out after `shown`. */
function watchOutcome(bar: Bar, { head, signal, onSettled }: Job, shown: Promise<void>): void {
  const waiting = new Set(head.answers.map(({ name }) => name));
  const watch = new AbortController();
  const settle = () => {
    if (!watch.signal.aborted) onSettled();
    watch.abort();
  };
  const onOutcome = ({ target, detail }: CustomEvent<{ plugin?: string }>) => {
    if (target === bar.events) waiting.delete(detail.plugin!);
    if (bar.root || !waiting.size) settle();
  };
  for (const type of ['spice:answer', 'spice:failed'])
    bar.events.addEventListener(type, onOutcome as EventListener, { signal: watch.signal });
  whenEnded(signal, () => watch.abort());
  void shown.then(() => setTimeout(settle, PATIENCE_MS));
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
  watchOutcome(bar, job, shown);
  return { configure, shown };
};
