import { measureChomps } from '../card/chomp';
import { setAttributes } from '../../page/attributes';
import { button, consumeKey, create, indexAfterKey } from '../dom';

/** One answer, as the bar sees it. */
export interface Panel {
  readonly id: string;
  /** The name of the compiled plugin that shows it. */
  readonly plugin?: string;
  readonly name: string;
  /** The higher, the sooner it opens. */
  readonly signal: number;
  readonly element: HTMLElement;
  opened?(): void;
  closed?(): void;
}

/** The container that plugins find by id and class. */
export const createPanelElement = (id: string): HTMLElement =>
  setAttributes(create('div', `zci zci--${id}`), { id: `zci-${id}` });

export interface Tabs {
  panels(): Panel[];
  add(panel: Panel): void;
  /** Opens the answer with the highest signal, the earliest of equals. */
  openBest(): void;
  close(): void;
}

let tabCount = 0;

/** Puts a strip of tabs in `root`, and their panels after it. */
export function createTabs(root: HTMLElement, label: string): Tabs {
  const list = setAttributes(create('div', 'spice-tabs'), {
    role: 'tablist',
    'aria-label': label,
  });
  const tabs = new Map<Panel, HTMLElement>();
  const panels = () => [...tabs.keys()];
  let active: Panel | undefined;
  let readerHasChosen = false;

  function add(panel: Panel): void {
    const tab = button('spice-tab', () => choose(panel), panel.name);
    const id = `spice-tab-${++tabCount}`;
    setAttributes(tab, { id, role: 'tab' });
    // The same plugin in another bar has the same id.
    const twin = document.getElementById(panel.element.id);
    if (!twin || twin.closest('[data-drawn]')) setAttributes(tab, { 'aria-controls': panel.element.id });
    setAttributes(panel.element, { role: 'tabpanel', 'aria-labelledby': id });

    tabs.set(panel, tab);
    mark(panel, false);
    list.append(tab);
    root.append(panel.element);
  }

  function openBest(): void {
    if (!readerHasChosen) open(panels().reduce((best, panel) => (panel.signal > best.signal ? panel : best)));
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
    setAttributes(tabs.get(panel)!, { 'aria-selected': isActive, tabindex: isActive ? 0 : -1 });
    panel.element.classList.toggle('is-active', isActive);
    panel.element.hidden = !isActive;
  }

  root.append(list);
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
