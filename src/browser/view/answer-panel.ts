import { type Answer, isCard } from '../../shared/answer/answer';
import type { Fields } from '../../shared/answer/options';
import { deliver, fetchCall } from '../page/calls';
import type { Caller } from '../page/caller';
import { attempt, report } from '../page/errors';
import { optional } from '../page/optional';
import { OptionError } from '../../shared/option-error';
import { nameOf } from '../../shared/draw/frame';
import { createPanelElement, type Panel } from './bar/tabs';
import type { Body, Host, ItemHook } from './body';
import { createCardView } from './card/card-view';
import { measureChomps } from './card/chomp';
import { hookCaller } from './hooks';
import { createTileView } from './tiles/tile-view';

/** An answer of `Spice.add` in the bar. */
export interface AnswerPanel extends Panel {
  readonly answer: Answer;
  /** Shows the items of a later call, which may turn a card into tiles. */
  refresh(): void;
}

/** Picks the answer's view, and tells the plugin what the reader sees of it. */
export function createAnswerPanel(caller: Caller, answer: Answer): AnswerPanel {
  const { id, name, signal, plugin, meta, options } = answer;
  const element = createPanelElement(id);
  const lifetime = caller.lifetime();
  const culprit = { bar: caller.bar, name: plugin };
  const host: Host = {
    answer,
    caller,
    fire,
    guard: (work) => attempt(culprit, 'templates', work),
    loadNextPage,
  };
  const callHook = hookCaller(culprit, answer, {
    redraw: (item) => lifetime.aborted || host.guard(() => body.redraw(item)),
    find: (item) => body.drawn.get(item),
  });
  let body: Body;
  let showsCard: boolean;
  let isOpen = false;
  let isMounted = false;

  function drawBody(): void {
    body = (isCard(answer) ? createCardView : createTileView)(host);
    showsCard = isCard(answer);
    element.classList.toggle('zci--type--tiles', !showsCard);
    element.replaceChildren(body.element);
  }

  function refresh(): void {
    if (isCard(answer) === showsCard) return body.refresh();
    drawAfresh();
  }

  function drawAfresh(): void {
    const wasOpen = isOpen;
    if (wasOpen) closed();
    try {
      drawBody();
    } finally {
      if (wasOpen) opened();
      measureChomps(element);
    }
  }

  function opened(): void {
    isOpen = true;
    callHook('onShow');
    for (const item of [...body.drawn.keys()]) fire('onItemShown', item);
    body.opened();
    if (isMounted) return;
    isMounted = true;
    optional.mountAnswer?.(caller, answer, element, drawAfresh);
  }

  function closed(): void {
    body.closed?.();
    isOpen = false;
    callHook('onHide');
  }

  function fire(hook: ItemHook, item: Fields): void {
    const pastTense = `${hook}ed` as 'onItemSelected' | 'onItemUnselected';
    if (isOpen) callHook(options[hook] ? hook : pastTense, item);
  }

  async function loadNextPage(): Promise<void> {
    try {
      const reply = await fetchCall(caller, meta.next!, lifetime);
      // A page that adds nothing is the last. No reply at all is an outage, and worth another try.
      if (reply.json !== undefined) meta.next = undefined;
      deliver(caller, reply, `ddg_spice_${plugin}`);
      refresh();
    } catch (cause) {
      const problem = `did not load: ${cause}. Check the path and the server's log.`;
      if (!lifetime.aborted) report(culprit, new OptionError('meta.next', problem, cause));
    }
  }

  drawBody();
  return {
    id,
    plugin: caller.name,
    name: nameOf(caller.settings, name),
    signal,
    element,
    answer,
    refresh,
    opened,
    closed,
  };
}
