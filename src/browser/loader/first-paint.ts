// What the reader sees while the runtime and the data are on their way.
import type { Drawn, StreamHead } from '../../shared/protocol';
import { barIn } from '../page/container';
import { whenEnded } from '../page/lifetime';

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

/** Shows the answers that the server drew. Returns the function to call once the runtime has had its turn. */
export function paintFirst(
  container: HTMLElement,
  { bar, css }: NonNullable<StreamHead['drawn']>,
  signal: AbortSignal,
): () => void {
  const dropStyles = lendStyles(container, css, signal);
  const element = build(bar) as Element;
  barIn(container)?.remove();
  container.append(element);
  whenEnded(signal, () => element.remove());
  return () => element.isConnected || dropStyles();
}
