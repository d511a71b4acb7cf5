import { translate } from '../../shared/strings';
import { setAttributes } from '../page/attributes';
import type { Caller } from '../page/caller';
import { button, create } from '../view/dom';
import { setBodyHtml } from './body-html';
import type { FrameOptions, RenderOptions } from './render-options';

/** What a frame of `Spice.render` works from. */
export interface Frame {
  caller: Caller;
  plugin: string;
  name: string;
  options: RenderOptions;
  settings: FrameOptions;
  defaultTemplate: unknown;
  itemTemplate: unknown;
  /** Renders a template, and blames `option` if that fails. */
  html(option: string, reference: unknown, context: unknown): string;
}

export function drawList({ caller, settings, html, itemTemplate }: Frame, items: unknown[]): Node[] {
  const rows = items
    .slice(0, settings.max || undefined)
    .map((item) =>
      setBodyHtml(caller, create('li', 'spice2list_item'), html('template_item', itemTemplate, item)),
    );
  const list = create('ul', 'spice2list', ...rows);
  const extra = rows.slice(settings.show || rows.length);
  if (!extra.length) return [list];

  const setOpen = (isOpen: boolean) => {
    for (const row of extra) row.hidden = !isOpen;
    setAttributes(toggle, { 'aria-expanded': isOpen });
    toggle.textContent = isOpen
      ? translate(caller.settings, 'Show Less')
      : translate(caller.settings, 'Show %s more', extra.length);
  };
  const toggle = button('chomp--link can-expand', () => setOpen(Boolean(extra[0]!.hidden)));
  setOpen(false);
  return [list, toggle];
}

export function drawTwoPanes({ caller, options, settings, html }: Frame): Node {
  const panes = (['left', 'right'] as const).map((side) => {
    const { template, data = options.data } = settings[side] ?? {};
    const content = html(`template_options.${side}.template`, template, data);
    return setBodyHtml(caller, create('div', `spice_pane spice_pane_${side}`), content);
  });
  return create('div', 'spice_panes', ...panes);
}
