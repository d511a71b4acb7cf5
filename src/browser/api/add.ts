import { admit, describeAnswer, truncate } from '../../shared/answer/answer';
import { extendGoodie, withGoodieTemplates } from '../../shared/answer/goodie';
import type { AddOptions, Fields } from '../../shared/answer/options';
import { isHook } from '../../shared/draw/registry';
import { checkTemplates } from '../../shared/draw/slots';
import { blame, OptionError } from '../../shared/option-error';
import { asText, isObject, lookUp } from '../../shared/values';
import type { Bar } from '../page/bar';
import type { Caller } from '../page/caller';
import { queryOf } from '../page/config';
import { device } from '../page/device';
import { attempt, warn } from '../page/errors';
import { type AnswerPanel, createAnswerPanel } from '../view/answer-panel';
import { findPanel, showPanel } from '../view/bar/bar';

/** What a Goodie's script may define on `DDH.<id>`. */
export interface GoodieHooks {
  /** Gets the structured answer, and returns options to lay over it. */
  build?(options: AddOptions): Partial<AddOptions> | undefined;
  /** The same, but nothing shows until it calls `add`. */
  build_async?(options: AddOptions, add: (extra?: Partial<AddOptions>) => void): void;
}

/** `Spice.failed` means one thing in `normalize`, another in `build` and a third elsewhere, so it looks at these. */
function during<Result>({ running }: Bar, step: Bar['running'][0], work: () => Result): Result {
  running.push(step);
  try {
    return work();
  } finally {
    running.pop();
  }
}

/** Runs `work`, and turns what it throws into one report and one failed answer. */
export function addSafely(
  { bar, name, lifetime }: Caller,
  id: string,
  option: string,
  work: () => void,
): void {
  if (lifetime().aborted) return;
  const succeeded = during(bar, {}, () => attempt({ bar, name: name ?? id }, option, work));
  if (!succeeded) bar.emit('spice:failed', { id, plugin: name, reason: 'error' });
}

/** Shows the items that a later call added, or goes back to the first `shownCount` if they cannot be drawn. */
function extend(panel: AnswerPanel, shownCount: number): void {
  try {
    panel.refresh();
  } catch (fault) {
    truncate(panel.answer, shownCount);
    panel.refresh();
    throw fault;
  }
}

function show(caller: Caller, id: string, options: AddOptions, isGoodie: boolean): void {
  const { bar, name: plugin } = caller;
  const shown = findPanel(bar, id) as Partial<AnswerPanel> | undefined;
  const continued = shown?.answer?.options.allowMultipleCalls && (shown as AnswerPanel);
  if (shown && !continued) return;

  const answer = continued
    ? continued.answer
    : describeAnswer(id, plugin ?? id, options, device.isMobile, (message) => warn(plugin ?? id, message));
  checkTemplates(caller.renderer, answer);
  const shownCount = answer.items.length;
  const dropped = admit(answer, options, queryOf(bar.settings));
  if (!answer.items.length) return bar.emit('spice:failed', { id, plugin, reason: 'no-items', dropped });
  if (continued) extend(continued, shownCount);
  else {
    const panel = createAnswerPanel(caller, answer);
    panel.element.classList.toggle('zci--answer', isGoodie || !answer.name);
    showPanel(caller, panel);
  }
  bar.emit('spice:answer', { id, plugin, items: answer.items });
}

function addGoodie(caller: Caller, id: string, options: AddOptions, hooks: GoodieHooks): void {
  const add = (extra?: Partial<AddOptions>) =>
    addSafely(caller, id, 'Spice.add', () => show(caller, id, extendGoodie(options, extra), true));
  const step = { buildOf: id, hasFailed: false };
  during(caller.bar, step, () => {
    if (hooks.build_async) return blame('build_async', () => hooks.build_async!(options, add));
    const extra = blame('build', () => hooks.build!(options));
    if (!step.hasFailed) add(extra);
  });
}

export function add(caller: Caller, given: AddOptions): void {
  const { namespaces, running } = caller.bar;
  const id = asText(given?.id) || caller.name || 'answer';
  addSafely(caller, id, 'Spice.add', () => {
    if (!isObject(given))
      throw new OptionError('Spice.add', 'got no options. Pass { id, name, data, templates }.');
    const namespace = (lookUp(namespaces, id) ?? {}) as GoodieHooks & { meta?: { tab?: string } };
    const options = withGoodieTemplates({ ...given, name: given.name ?? namespace.meta?.tab } as AddOptions &
      Fields);
    const hasHook = isHook(namespace.build) || isHook(namespace.build_async);
    if (hasHook && !running.some(({ buildOf }) => buildOf === id)) addGoodie(caller, id, options, namespace);
    else show(caller, id, options, caller.kind === 'goodie');
  });
}

export function failed({ bar, name, lifetime }: Caller, id?: string): undefined {
  const builds = bar.running.filter(({ buildOf }) => buildOf);
  for (const build of builds) build.hasFailed = true;
  // Within `normalize` it drops one item, and says nothing of the answer.
  const dropsOneItem = bar.running.length && !builds.length;
  if (!dropsOneItem && !lifetime().aborted && !findPanel(bar, id!)) {
    bar.emit('spice:failed', { id, plugin: name, reason: 'declined' });
  }
}
