// The markup around answers: the bar, its tabs and their panels.
import { type Answer, isCard } from '../answer/answer';
import type { Settings } from '../settings';
import { translate } from '../strings';
import { asList, isPresent } from '../values';
import { classNames } from './markup';
import type { Attributes, Child, Tree } from './tree';

const labelOf = (settings: Settings): string => translate(settings, 'Instant answers');

export const nameOf = (settings: Settings, name: string): string => name || translate(settings, 'Answer');

/** The one with the highest signal, the earliest of equals. */
export const bestOf = <Each>(all: Each[], signalOf: (each: Each) => number): Each =>
  all.reduce((best, other) => (signalOf(other) > signalOf(best) ? other : best));

/** Whether an answer can do without a tab when it is alone: a `result` card, whose subtitle says what it is. */
export const explainsItself = (answer: Answer): boolean =>
  answer.templates.detail === 'result_detail' &&
  isCard(answer) &&
  asList(answer.items[0]?.subtitle).some(isPresent) &&
  // These are laid out around the tabs, or may become tiles.
  !(answer.hasMap || answer.meta.alwaysShowMetabar || answer.options.allowMultipleCalls);

export const drawRoot = <El>(
  tree: Tree<El>,
  settings: Settings,
  own: Attributes,
  ...children: Child<El>[]
): El =>
  tree.create(
    'spice-bar',
    // htmx would act on `data-hx-*` in an API's markup.
    { ...own, role: 'region', 'aria-label': labelOf(settings), 'hx-disable': '' },
    ...children,
  );

export const drawTabList = <El>(tree: Tree<El>, settings: Settings, ...tabs: El[]): El =>
  tree.create('div', { class: 'spice-tabs', role: 'tablist', 'aria-label': labelOf(settings) }, ...tabs);

export const tabState = (isOpen: boolean): Attributes => ({
  'aria-selected': String(isOpen),
  tabindex: isOpen ? '0' : '-1',
});

export const drawTab = <El>(tree: Tree<El>, name: string, isOpen: boolean): El =>
  tree.create('button', { class: 'spice-tab', type: 'button', role: 'tab', ...tabState(isOpen) }, name);

/** What plugins find a panel by. */
export const panelIdentity = (id: string, ...classes: unknown[]): Attributes => ({
  class: classNames(`zci zci--${id}`, ...classes),
  id: `zci-${id}`,
});

/** With no tab, a panel still has the answer's name for a screen reader. The stylesheet goes by its role. */
export const panelRole = (name: string, hasTab: boolean): Attributes => ({
  role: hasTab ? 'tabpanel' : 'group',
  'aria-label': name,
});
