import { admit, describeAnswer, truncate } from '../answer/answer';
import { extendGoodie, withGoodieTemplates } from '../answer/goodie';
import type { AddOptions, Fields } from '../answer/options';
import { asText, isObject, lookUp } from '../ddg/values';
import type { Caller } from '../page/caller';
import { device } from '../page/device';
import { attempt, blame, OptionError } from '../page/errors';
import { emit } from '../page/events';
import { checkTemplates } from '../render/draw';
import { isHook, namespaces } from '../render/registry';
import { type AnswerPanel, createAnswerPanel } from '../view/answer-panel';
import { findPanel, showPanel } from '../view/bar/bar';

/** What a Goodie's script may define on `DDH.<id>`. */
export interface GoodieHooks {
  /** Gets the structured answer, and returns options to lay over it. */
  build?(options: AddOptions): Partial<AddOptions> | undefined;
  /** The same, but nothing shows until it calls `add`. */
  build_async?(options: AddOptions, add: (extra?: Partial<AddOptions>) => void): void;
}

/** The ids whose `build` hook is running, and whether it has called `Spice.failed`. */
const building = new Map<string, boolean>();
let addDepth = 0;

/** Runs `work`, and turns what it throws into one report and one failed answer. */
export function addSafely(caller: Caller, id: string, option: string, work: () => void): void {
  if (caller.lifetime().aborted) return;
  addDepth++;
  const succeeded = attempt(caller.name ?? id, option, work);
  addDepth--;
  if (!succeeded) emit('spice:failed', { id, plugin: caller.name, reason: 'error' });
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
  const shown = findPanel(id) as Partial<AnswerPanel> | undefined;
  const continued = shown?.answer?.options.allowMultipleCalls && (shown as AnswerPanel);
  if (shown && !continued) return;

  const answer = continued
    ? continued.answer
    : describeAnswer(id, caller.name ?? id, options, device.isMobile);
  checkTemplates(answer);
  const shownCount = answer.items.length;
  const dropped = admit(answer, options);
  if (!answer.items.length)
    return emit('spice:failed', { id, plugin: caller.name, reason: 'no-items', dropped });
  if (continued) extend(continued, shownCount);
  else {
    const panel = createAnswerPanel(answer);
    panel.element.classList.toggle('zci--answer', isGoodie || !answer.name);
    showPanel(panel);
  }
  emit('spice:answer', { id, plugin: caller.name, items: answer.items });
}

function addGoodie(caller: Caller, id: string, options: AddOptions, hooks: GoodieHooks): void {
  const add = (extra?: Partial<AddOptions>) =>
    addSafely(caller, id, 'Spice.add', () => show(caller, id, extendGoodie(options, extra), true));
  building.set(id, false);
  try {
    if (hooks.build_async) return blame('build_async', () => hooks.build_async!(options, add));
    const extra = blame('build', () => hooks.build!(options));
    if (!building.get(id)) add(extra);
  } finally {
    building.delete(id);
  }
}

export function add(caller: Caller, given: AddOptions): void {
  const id = asText(given?.id) || caller.name || 'answer';
  addSafely(caller, id, 'Spice.add', () => {
    if (!isObject(given))
      throw new OptionError('Spice.add', 'got no options. Pass { id, name, data, templates }.');
    const namespace = (lookUp(namespaces, id) ?? {}) as GoodieHooks & { meta?: { tab?: string } };
    const options = withGoodieTemplates({ ...given, name: given.name ?? namespace.meta?.tab } as AddOptions &
      Fields);
    const hasHook = isHook(namespace.build) || isHook(namespace.build_async);
    if (hasHook && !building.has(id)) addGoodie(caller, id, options, namespace);
    else show(caller, id, options, caller.kind === 'goodie');
  });
}

export function failed(caller: Caller, id?: string): undefined {
  for (const key of building.keys()) building.set(key, true);
  // Within `normalize` it drops one item, and says nothing of the answer.
  const dropsOneItem = addDepth && !building.size;
  if (!dropsOneItem && !caller.lifetime().aborted && !findPanel(id!)) {
    emit('spice:failed', { id, plugin: caller.name, reason: 'declined' });
  }
}
