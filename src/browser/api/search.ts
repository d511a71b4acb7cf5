import { OptionError } from '../../shared/option-error';
import type { AnswersReply, PlannedAnswer } from '../../shared/protocol';
import { onServer } from '../../shared/urls';
import { askForOne } from '../page/ask';
import type { Bar } from '../page/bar';
import type { Caller } from '../page/caller';
import { fetchCall, type Reply } from '../page/calls';
import { questionFor } from '../page/container';
import { reportFailure } from '../page/errors';
import { awaitPause } from '../page/pace';
import { turnOver } from '../page/turn-over';
import { forThisQuery } from './callers';
import { loadPlan } from './load-plan';
import { watchOutcome } from './outcome';

/** Answers that arrive this close together appear together, so that a better one does not move the page. */
const WAIT_FOR_OTHERS_MS = 250;

/** Where a plan's data comes from. */
type DataSource = (plugin: Caller, plan: PlannedAnswer) => Promise<Reply>;

const fromProxy: DataSource = async (plugin, { call, shows }) =>
  shows
    ? { json: await askForOne(plugin, plugin.settings.query!) }
    : fetchCall(plugin, call!, plugin.lifetime());

function reportSearchFault(caller: Caller, cause: Error): undefined {
  if (caller.lifetime().aborted) return;
  const problem = `failed: ${cause.message.replace(/\.$/, '')}. Check baseUrl and the server's log.`;
  reportFailure(caller, new OptionError('Spice.search', problem, cause));
}

const serversStrings = new WeakMap<Bar, AnswersReply['strings']>();

/** What the page has set stays. */
function adoptServersSettings(bar: Bar, reply: AnswersReply): void {
  const { settings } = bar;
  for (const proxy of ['imageProxy', 'audioProxy'] as const)
    settings[proxy] ??= reply[proxy] && onServer(settings, reply[proxy]);
  const pagesOwn = Object.entries(settings.strings ?? {}).filter(
    ([key, text]) => serversStrings.get(bar)?.[key] !== text,
  );
  settings.strings = { ...reply.strings, ...Object.fromEntries(pagesOwn) };
  serversStrings.set(bar, reply.strings);
}

/** Waits for all of `loads`, but after the first only for a moment. */
async function gather(loads: Promise<unknown>[]): Promise<void> {
  const pause = () => new Promise((resolve) => setTimeout(resolve, WAIT_FOR_OTHERS_MS));
  await Promise.race([Promise.all(loads), Promise.race(loads).then(pause)]);
}

/** Shows the server's answers to the bar's current query. Resolves once each plugin has its response. */
export async function showAnswers(caller: Caller, reply: AnswersReply, dataFor = fromProxy): Promise<void> {
  adoptServersSettings(caller.bar, reply);
  caller.bar.planned = reply.answers.length;
  const loads = reply.answers.map((plan) => {
    const plugin = { ...forThisQuery(caller, plan.imageProxy), name: plan.name, plan };
    const data = (plan.call ?? plan.shows) && !plan.structuredAnswer ? dataFor(plugin, plan) : {};
    return loadPlan(plugin, plan, data).catch((cause) => reportSearchFault(plugin, cause));
  });
  await gather(loads);
  await Promise.all(loads.map(async (loading) => (await loading)?.()));
}

async function askServer({ bar, settings, lifetime }: Caller, query: string): Promise<AnswersReply> {
  // `v` tells the server that this runtime knows `show` and `mount`.
  const url = onServer(settings, `/answers?${questionFor(bar, query)}&v=2`);
  const response = await fetch(url, {
    signal: lifetime(),
    credentials: settings.credentials,
    referrerPolicy: 'no-referrer',
  });
  const reply = await response.json().catch(() => ({}));
  if (!reply.answers) throw new Error(reply.error ?? `the server answered ${response.status}`);
  return reply;
}

export async function search(given: Caller, typed: string): Promise<void> {
  const { bar } = given;
  const query = String(typed ?? '');
  const [signal, room] = turnOver(bar, query, () => (bar.clear(), bar.lifetime));
  const caller = forThisQuery(given);
  bar.settings.query = query;
  const reply =
    query.trim() &&
    (await awaitPause(bar, signal)) &&
    (await askServer(caller, query).catch((cause) => reportSearchFault(caller, cause)));
  if (signal.aborted) return;
  if (!reply) return room.settle();
  const shown = showAnswers(caller, reply);
  if (reply.answers.length) watchOutcome(bar, reply, shown, room.settle);
  else room.settle();
  await shown;
}
