// What the reader sees while the runtime and the data are on their way.
import type { Drawn, StreamHead } from '../../shared/protocol';
import { PHONE } from '../page/device';
import { whenEnded } from '../page/lifetime';

/** Room that is given back this soon is part of one movement with the answer's arrival. */
const UNNOTICED_MS = 150;
const NAMESPACES: Record<string, string> = { svg: '2000/svg', math: '1998/Math/MathML' };

/** The server has put this through the gate. Built node by node, it needs no parser and no Trusted Types policy. */
function build(drawn: Drawn, namespace = '1999/xhtml'): Node | string {
  if (typeof drawn === 'string') return drawn;
  const [name, attributes, ...children] = drawn;
  const own = NAMESPACES[name] ?? namespace;
  const element = document.createElementNS(`http://www.w3.org/${own}`, name);
  for (const key in attributes) element.setAttribute(key, attributes[key]!);
  element.append(...children.map((child) => build(child, own)));
  return element;
}

export const barIn = (container: Element): Element | null => container.querySelector(':scope > spice-bar');

/** Styles the container's page or shadow root, until the returned function is called or the search ends. */
export function lendStyles(container: Element, css: string, signal: AbortSignal): () => void {
  const root = container.getRootNode() as Document;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets.push(sheet);
  const drop = () =>
    void (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet));
  whenEnded(signal, drop);
  return drop;
}

/** Shows the answers that the server drew, or keeps room for those to come. Returns the function that ends this. */
export function paintFirst(
  container: HTMLElement,
  { drawn, room }: StreamHead,
  signal: AbortSignal,
): () => void {
  const dropStyles = drawn && lendStyles(container, drawn.css, signal);
  const { style } = container;
  const { minHeight, display } = style;
  const since = performance.now();
  const giveRoomBack = () => Object.assign(style, { minHeight, display });

  if (drawn) {
    barIn(container)?.remove();
    container.append(build(drawn.bar));
  } else if (!barIn(container)) {
    style.minHeight = `${room[matchMedia(PHONE).matches ? 1 : 0]}px`;
    if (getComputedStyle(container).display === 'inline') style.display = 'block';
  }
  whenEnded(signal, giveRoomBack);
  return () => {
    if (!barIn(container)?.hasAttribute('data-drawn')) dropStyles?.();
    // A shorter answer keeps the room that it was given, or the results would move back up.
    if (!barIn(container) || performance.now() - since < UNNOTICED_MS) giveRoomBack();
  };
}
