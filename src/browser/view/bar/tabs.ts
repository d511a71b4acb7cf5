import type { Answer } from '../../../shared/answer/answer';
import {
  bestOf,
  drawTab,
  drawTabList,
  explainsItself,
  panelIdentity,
  panelRole,
  tabState,
} from '../../../shared/draw/frame';
import { setAttributes } from '../../page/attributes';
import type { Bar } from '../../page/bar';
import { dom } from '../../render/tree';
import { measureChomps } from '../card/chomp';
import { consumeKey, indexAfterKey } from '../dom';

/** One answer, as the bar sees it. */
export interface Panel {
  readonly id: string;
  /** The name of the compiled plugin that shows it. */
  readonly plugin?: string;
  readonly name: string;
  /** The higher, the sooner it opens. */
  readonly signal: number;
  readonly element: HTMLElement;
  /** The older generations' panels have none. */
  readonly answer?: Answer;
  opened?(): void;
  closed?(): void;
}

/** The container that plugins find by id and class. */
export const createPanelElement = (id: string): HTMLElement => dom.create('div', panelIdentity(id));

export interface Tabs {
  panels(): Panel[];
  add(panel: Panel): void;
  /** Opens the answer with the highest signal, the earliest of equals. */
  openBest(): void;
  close(): void;
}

/** Puts a strip of tabs in `root`, and their panels after it. A lone card that says what it is gets no strip. */
export function createTabs(root: HTMLElement, bar: Bar): Tabs {
  const list = drawTabList(dom, bar.settings);
  const tabs = new Map<Panel, HTMLElement>();
  const panels = () => [...tabs.keys()];
  let active: Panel | undefined;
  let readerHasChosen = false;

  function add(panel: Panel): void {
    const tab = drawTab(dom, panel.name, false);
    tab.addEventListener('click', () => choose(panel));
    // The same plugin in another bar has the same id.
    const twin = document.getElementById(panel.element.id);
    if (!twin || twin.closest('[data-drawn]')) setAttributes(tab, { 'aria-controls': panel.element.id });

    tabs.set(panel, tab);
    mark(panel, false);
    list.append(tab);
    // While another answer may come, the strip is there for it, or the card would move down.
    const hasTabs = Math.max(tabs.size, bar.planned) > 1 || !panel.answer || !explainsItself(panel.answer);
    for (const { element, name } of tabs.keys()) setAttributes(element, panelRole(name, hasTabs));
    if (hasTabs && !list.parentNode) root.prepend(list);
    root.append(panel.element);
  }

  function openBest(): void {
    if (!readerHasChosen) open(bestOf(panels(), ({ signal }) => signal));
  }

  function choose(panel: Panel): void {
    readerHasChosen = true;
    open(panel);
  }

  function open(panel: Panel): void {
    if (panel === active) return;
    close();
    active = panel;
    mark(panel, true);
    // Measuring forces a layout, which a lone tab can do without.
    if (tabs.size > 1)
      list.scrollLeft += tabs.get(panel)!.getBoundingClientRect().x - list.getBoundingClientRect().x - 40;
    panel.opened?.();
    measureChomps(panel.element);
  }

  function close(): void {
    const panel = active;
    active = undefined;
    if (!panel) return;
    mark(panel, false);
    panel.closed?.();
  }

  function mark(panel: Panel, isActive: boolean): void {
    setAttributes(tabs.get(panel)!, tabState(isActive));
    panel.element.classList.toggle('is-active', isActive);
    panel.element.hidden = !isActive;
  }

  list.addEventListener('keydown', (event) => {
    const index = indexAfterKey(event, panels().indexOf(active!), tabs.size);
    if (index === undefined) return;
    consumeKey(event);
    const panel = panels().at(index % tabs.size)!;
    choose(panel);
    tabs.get(panel)!.focus();
  });
  // Nor may a later answer take over from one that the reader has begun to use.
  for (const type of ['pointerdown', 'keydown', 'keyup'])
    root.addEventListener(type, () => (readerHasChosen = true), true);
  return { panels, add, openBest, close };
}
