import { h } from './dom';

const STEPS: Record<string, (at: number, length: number) => number> = {
  ArrowRight: (at, length) => (at + 1) % length,
  ArrowLeft: (at, length) => (at + length - 1) % length,
  Home: () => 0,
  End: (_, length) => length - 1,
};

/** Tabs for files that share one panel. `onSelect` fills the panel, first for the first file. */
export function fileTabs(paths: string[], panel: HTMLElement, onSelect: (index: number) => void) {
  const names = paths.map((path) => path.replace(/^.*\//, ''));
  const tabs = paths.map((path, index) => {
    const name = names[index]!;
    const label = names.indexOf(name) === names.lastIndexOf(name) ? name : path;
    const tab = h(
      'button',
      { class: 'g-tab', role: 'tab', id: `g-tab-${index}`, 'aria-controls': 'g-file' },
      label,
    );
    tab.onclick = () => select(index);
    tab.onkeydown = (event) => {
      const next = STEPS[event.key]?.(index, paths.length);
      if (next === undefined || event.altKey) return;
      event.preventDefault();
      select(next);
      tabs[next]!.focus();
    };
    return tab;
  });
  function select(selected: number): void {
    for (const [index, tab] of tabs.entries()) {
      tab.setAttribute('aria-selected', String(index === selected));
      tab.tabIndex = index === selected ? 0 : -1;
    }
    panel.setAttribute('aria-labelledby', `g-tab-${selected}`);
    onSelect(selected);
  }
  panel.id = 'g-file';
  panel.setAttribute('role', 'tabpanel');
  if (paths.length) select(0);
  return { element: h('div', { class: 'g-tabs', role: 'tablist', 'aria-label': 'Files' }, ...tabs), select };
}
