import type { CallReport, Verdict, Verdicts } from '../shared/gallery-protocol';
import { count, h, present, type Child } from './dom';
import { notice, problemNotice } from './notices';
import { SILENT, type Result } from './runtime';

/** All that is known so far of one search. */
export interface Progress extends Verdicts {
  calls: Map<string, CallReport>;
  results: Result[];
  /** Whether the scripts have had time to answer. */
  isSettled: boolean;
}

function stepsOf(verdict: Verdict, { calls, results, isSettled }: Progress) {
  const own = results.filter(({ plugin }) => plugin === verdict.name);
  const result = own.findLast(({ items }) => items) ?? own.at(-1);
  return {
    calls: [...calls.values()].filter(({ plugin }) => plugin === verdict.plugin),
    isShown: Boolean(result?.items),
    ending: verdict.refusal ?? result?.summary ?? (isSettled ? SILENT : undefined),
  };
}

function noticesFor(verdict: Verdict, progress: Progress): Child[] {
  const { calls, isShown, ending } = stepsOf(verdict, progress);
  const failure = calls.find(({ failed }) => failed)?.summary;
  // That a plugin had nothing to say is no news once another has answered.
  const isAnswered = progress.results.some(({ items }) => items);
  const reason = failure ?? (isAnswered && verdict.refusal && !verdict.problem ? undefined : ending);
  return [
    verdict.problem && problemNotice(verdict.problem),
    ...verdict.warnings.map((warning) => problemNotice(warning, 'warning')),
    ...[...new Set(calls.map(({ standIn }) => standIn))].map(
      (standIn) => standIn && notice('warning', 'This is a sample.', standIn),
    ),
    !isShown && reason && notice('note', `No answer from ${verdict.plugin}.`, reason),
  ];
}

/** What the reader must know without looking further: why there is no answer, or that it is a sample. */
export function summarize(progress: Progress): (Node | string)[] {
  const fired = progress.verdicts.filter(({ fired }) => fired);
  if (!fired.length) return [notice('note', 'No answer.', progress.silence)];
  return present(fired.flatMap((verdict) => noticesFor(verdict, progress)));
}

const row = (term: string, ...detail: Child[]): Child =>
  detail.some(Boolean) && h('div', {}, h('dt', {}, term), h('dd', {}, ...detail));

function story(verdict: Verdict, progress: Progress): HTMLElement {
  const { calls, isShown, ending } = stepsOf(verdict, progress);
  return h(
    'div',
    'g-story',
    h('h3', isShown ? 'g-story-shown' : {}, verdict.plugin),
    h(
      'dl',
      {},
      row(verdict.slots ? 'Sentence' : 'Trigger', verdict.fired),
      row('Slots', verdict.slots && h('code', {}, verdict.slots)),
      row('Call', verdict.call && h('code', {}, verdict.call)),
      ...calls.map(({ url, summary }) => row('Upstream', h('code', {}, url), h('br'), summary)),
      row('Answer', ending),
    ),
  );
}

/** Each step of each plugin whose trigger fired. */
export const stories = (progress: Progress): HTMLElement[] =>
  progress.verdicts.filter(({ fired }) => fired).map((verdict) => story(verdict, progress));

export function idleTriggers(verdicts: Verdict[]): Child {
  if (!verdicts.length) return h('div', 'g-story', 'No back end is loaded, so no plugin can fire.');
  const idle = verdicts.filter(({ fired }) => !fired);
  if (!idle.length) return undefined;
  return h(
    'details',
    { class: 'g-story', open: idle.length === verdicts.length ? '' : undefined },
    h('summary', {}, `${count(idle.length, 'plugin')} did not fire`),
    h('dl', 'g-triggers', ...idle.map(({ plugin, triggers }) => row(plugin, h('code', {}, triggers)))),
  );
}
