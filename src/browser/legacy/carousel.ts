import { attempt } from '../page/errors';
import { setAttributes } from '../page/attributes';
import { create } from '../view/dom';
import { createScroller } from '../view/tiles/scroller';
import { actAsButton, setBodyHtml } from './body-html';
import { withId } from './box';
import type { Frame } from './frames';

function drawItem({ caller, settings, html, itemTemplate }: Frame, item: unknown): HTMLElement {
  const drawn = setBodyHtml(caller, create('li', ''), html('template_item', itemTemplate, item));
  // The oldest templates write their own `li`.
  const cell = drawn.querySelector<HTMLElement>(':scope > li:only-child') ?? drawn;
  cell.classList.add('ddgc_item');
  if (settings.li_width) cell.style.width = `${Math.max(settings.li_width, 96)}px`;
  if (settings.li_height) cell.style.setProperty('--item-height', `${settings.li_height}px`);
  return cell;
}

/** Fills `body` with a row of thumbnails and a detail area. Returns the function that adds items. */
export function drawCarousel(frame: Frame, firstItems: unknown[], body: HTMLElement) {
  const { caller, options, settings, html } = frame;
  const plugin = { bar: caller.bar, name: frame.plugin };
  const slider = withId('ddgc_slider', create('ul', 'has-tiles'));
  const scroller = createScroller(caller, slider);
  const detail = Object.assign(withId('ddgc_detail', create('div', '')), { hidden: true });
  const carousel = withId('ddgcarousel', create('div', '', withId('ddgc_nav', scroller.element), detail));
  body.append(
    options.carousel_css_id ? withId(options.carousel_css_id, create('div', '', carousel)) : carousel,
  );
  const seen = new WeakSet<Element>();

  const select = (cell: Element, item: unknown) => {
    const content = setBodyHtml(
      caller,
      create('div', ''),
      html('template_detail', settings.template_detail, item),
    );
    for (const other of slider.children) {
      setAttributes(other, { 'aria-expanded': other.classList.toggle('ddgc_selected', other === cell) });
    }
    detail.replaceChildren(content);
    detail.hidden = false;
    const seenBefore = seen.has(cell);
    seen.add(cell);
    const index = [...slider.children].indexOf(cell);
    attempt(plugin, 'item_callback', () => options.item_callback?.(index, item, options, seenBefore));
  };

  const addItems = (items: unknown[]) => {
    for (const item of items) {
      const cell = slider.appendChild(drawItem(frame, item));
      if (!settings.template_detail) continue;
      actAsButton(setAttributes(cell, { 'aria-expanded': false }));
      cell.addEventListener('click', (event) => {
        event.preventDefault();
        attempt(plugin, 'template_detail', () => select(cell, item));
      });
    }
    scroller.measure();
  };
  // Items that open a detail are buttons, which a list may not hold.
  if (settings.template_detail) setAttributes(slider, { role: 'none' });
  addItems(firstItems);
  return (items: unknown[]) => void attempt(plugin, 'template_item', () => addItems(items ?? []));
}
