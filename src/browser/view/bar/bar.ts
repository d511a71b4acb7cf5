import { drawRoot } from '../../../shared/draw/frame';
import { OptionError } from '../../../shared/option-error';
import { translate } from '../../../shared/strings';
import { setAttributes } from '../../page/attributes';
import type { Bar } from '../../page/bar';
import type { Caller } from '../../page/caller';
import { barIn, containerOf, DEFAULT_CONTAINER } from '../../page/container';
import { report } from '../../page/errors';
import { whenEnded } from '../../page/lifetime';
import { optional } from '../../page/optional';
import { dom } from '../../render/tree';
import { expandAll, handleChomp, hasUnfolded } from '../card/chomp';
import { handleCopying } from '../card/copy';
import { create, replaceKeepingFocus } from '../dom';
import { handlePictures } from '../pictures';
import { showAge } from './age';
import { noteTyping } from './early-typing';
import { followPage, useReadersFontSize } from './look';
import { createTabs, type Panel, type Tabs } from './tabs';

const ANNOUNCE_DELAY_MS = 150;

/** What shows a bar's current query. It exists from the first answer until they are cleared. */
interface Display {
  root: HTMLElement;
  tabs: Tabs;
  status: HTMLElement;
  /** The container that was reported as missing, so that each further answer does not report it again. */
  missing?: unknown;
}

const displays = new WeakMap<Bar, Display>();

function createDisplay(caller: Caller): Display {
  const { bar } = caller;
  const { settings, lifetime } = bar;
  const status = setAttributes(create('div', 'unseen'), { role: 'status', 'aria-live': 'polite' });
  const root = drawRoot(dom, settings, {}, status);
  const tabs = createTabs(root, bar);
  // Not left to the stylesheet: this keeps API data from covering the page or making it wider.
  root.style.cssText = 'display:flow-root;contain:paint inline-size';
  // The gate takes a form's action away, so submitting it would only reload the page.
  root.addEventListener('submit', (event) => event.preventDefault());
  // While capturing, so that a plugin's own handler that calls `play()` finds the sound started.
  root.addEventListener('click', (event) => optional.playOnClick?.(caller, event), true);
  handlePictures(root, settings);
  handleChomp(root, lifetime);
  handleCopying(root, (text) => (status.textContent = translate(settings, text)));
  const reflect = followPage(root, settings, lifetime);

  bar.root = root;
  bar.refresh = () => {
    reflect();
    for (const panel of tabs.panels()) showAge(bar, panel);
  };
  whenEnded(lifetime, () => {
    tabs.close();
    displays.delete(bar);
    bar.root = bar.refresh = undefined;
    root.remove();
  });
  return { root, tabs, status };
}

function awaitContainer(bar: Bar, waiting: Display): void {
  const { container = DEFAULT_CONTAINER } = bar.settings;
  if (document.readyState === 'loading')
    return document.addEventListener('DOMContentLoaded', () => mountBar(bar));
  if (waiting.missing === container) return;
  waiting.missing = container;
  const fix = 'Add <div id="spice-answerbar"></div> to the page, or configure another.';
  report({ bar }, new OptionError('container', `"${container}" is not on the page. ${fix}`));
}

/** A `<spice-bar>` that is there already was drawn by the server, or is a lifeless copy from a page's history. */
function takeOver(container: Element, root: HTMLElement): void {
  const [first, ...others] = container.querySelectorAll(':scope > spice-bar');
  useReadersFontSize(root, container);
  if (first) replaceKeepingFocus(first, root);
  else container.append(root);
  for (const other of others) other.remove();
}

/** Puts the bar in its container, waiting for the page to be parsed if need be, and opens the best tab. */
export function mountBar(bar: Bar): void {
  const display = displays.get(bar);
  if (!display) return;
  const container = containerOf(bar);
  if (!container) return awaitContainer(bar, display);
  const old = barIn(container);
  const wasUnfolded = old && hasUnfolded(old);
  const typeAgain = old?.hasAttribute('data-drawn') ? noteTyping(old) : undefined;
  if (display.root.parentNode !== container) takeOver(container, display.root);
  display.tabs.openBest();
  // After the focus has moved over, or the plugin's `update` would not spare the field.
  if (typeAgain) queueMicrotask(() => typeAgain(display.root));
  if (wasUnfolded) expandAll(display.root);
}

export const findPanel = (bar: Bar, id: string): Panel | undefined =>
  displays
    .get(bar)
    ?.tabs.panels()
    .find((panel) => panel.id === id);

export function showPanel(caller: Caller, panel: Panel): void {
  const { bar } = caller;
  if (!displays.has(bar)) displays.set(bar, createDisplay(caller));
  const { tabs, status } = displays.get(bar)!;
  tabs.add(panel);
  bar.refresh!();
  // A screen reader speaks changes to a live region, not what is in it when it appears.
  const announce = () => (status.textContent = translate(bar.settings, 'Instant answer: %s', panel.name));
  setTimeout(announce, ANNOUNCE_DELAY_MS);
  mountBar(bar);
}
