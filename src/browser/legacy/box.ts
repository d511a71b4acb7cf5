import { addSafely } from '../api/add';
import { MEDIUM_SIGNAL } from '../../shared/answer/answer';
import { asText } from '../../shared/values';
import type { Caller } from '../page/caller';
import { translate } from '../../shared/strings';
import { BLANK_IMAGE, faviconUrl } from '../../shared/urls';
import { drawTemplate } from '../render/draw';
import { sanitize, setHtml } from '../render/gate/gate';
import { moreAt } from '../../shared/draw/helpers/more-at';
import { tag } from '../../shared/draw/markup';
import { findPanel, showPanel } from '../view/bar/bar';
import { createPanelElement } from '../view/bar/tabs';
import { setAttributes } from '../page/attributes';
import { create } from '../view/dom';

export interface Source {
  name?: string;
  url?: string;
  /** The icon's URL; `false` for none. Default: the favicon of `url`. */
  icon?: string | false;
  logo?: string;
}

/** What both older generations put in their one answer box. The strings are HTML. */
export interface Box {
  header?: string;
  image?: string;
  body: Node;
  source: Source;
  folds: boolean;
  /** What follows the source link. */
  footer?: Node;
}

export const withId = <Target extends Element>(id: string, element: Target): Target =>
  setAttributes(element, { id });

/** Scripts rewrite this link's `img` and `span`, so it always has both. */
export function sourceLink(caller: Caller, { name, url, icon, logo }: Source): Node[] {
  const iconUrl = (!logo && (icon ?? faviconUrl(caller.settings, url))) || BLANK_IMAGE;
  const meta = { sourceName: name, sourceUrl: url, sourceLogo: logo ? { url: logo } : undefined };
  return [
    ...sanitize(
      caller,
      moreAt(caller.settings, meta, { className: 'zci__more-at zero_click_more_at_link', iconUrl }),
    ).childNodes,
  ];
}

export const thumbnail = (url: string, width?: unknown): string =>
  url && tag('img', { class: 'img_zero_click', src: url, width });

function drawBox(caller: Caller, { header, image, body, source, folds, footer }: Box): HTMLElement {
  const part = (id: string, className: string, ...children: Parameters<typeof create>[2][]) =>
    withId(id, create('div', className, ...children));
  const toggle = drawTemplate(caller, 'chomp_link', {}).childNodes;
  const abstract = part(
    'zero_click_abstract',
    'zero_click_snippet',
    create('div', folds ? 'zero_click_body chomp' : 'zero_click_body', body),
    create('div', 'zci__links', ...toggle, ...sourceLink(caller, source)),
    footer,
  );
  const heading = header && setHtml(caller, setAttributes(create('h2', ''), { dir: 'auto' }), header);
  const inner = part(
    'zero_click_wrapper2',
    '',
    image && setHtml(caller, part('zero_click_image', ''), image),
    heading && part('zero_click_header', '', heading),
    abstract,
  );
  return create('div', 'cw', part('zero_click_wrapper', 'zci__body', part('zero_click', '', inner)));
}

/** Shows a box as a tab, named after its source. `describe` may return nothing to show. */
export function showBox(
  caller: Caller,
  option: string,
  sourceName: unknown,
  describe: () => Box | undefined,
): void {
  const id =
    caller.name ??
    (asText(sourceName)
      .toLowerCase()
      .replace(/[^\w\x80-\uffff]+/g, '_') ||
      'answer');
  if (findPanel(caller.bar, id)) return;
  addSafely(caller, id, option, () => {
    const box = describe();
    if (!box) return caller.bar.emit('spice:failed', { id, plugin: caller.name, reason: 'declined' });
    const element = createPanelElement(id);
    element.append(drawBox(caller, box));
    showPanel(caller, {
      id,
      plugin: caller.name,
      name: asText(box.source.name) || translate(caller.settings, 'Answer'),
      signal: MEDIUM_SIGNAL,
      element,
    });
    caller.bar.emit('spice:answer', { id, plugin: caller.name, items: [] });
  });
}
