import type { DefaultTreeAdapterTypes as Tree } from 'parse5';

export type Element = Tree.Element;
export type Parent = Tree.ParentNode;

export const attributeOf = ({ attrs }: Element, wanted: string): string =>
  attrs.find(({ name }) => name === wanted)?.value ?? '';

/** Returns a test for any of some classes, which have spaces between them. */
export function hasClass(names: string): (element: Element) => boolean {
  const wanted = new RegExp(`(^|\\s)(${names.replaceAll(' ', '|')})(\\s|$)`);
  return (element) => wanted.test(attributeOf(element, 'class'));
}

export const isTag =
  (...names: string[]) =>
  ({ tagName }: Element): boolean =>
    names.includes(tagName);

export const childrenOf = ({ childNodes }: Parent): Element[] =>
  childNodes.filter((node) => 'tagName' in node);

/** The outermost elements that are wanted, in order. It does not look inside those that are skipped. */
export function* findAll(
  parent: Parent,
  isWanted: (element: Element) => boolean,
  isSkipped?: (element: Element) => boolean,
): Generator<Element, undefined> {
  for (const child of childrenOf(parent)) {
    if (isSkipped?.(child)) continue;
    if (isWanted(child)) yield child;
    else yield* findAll(child, isWanted, isSkipped);
  }
}

export const findFirst = (...search: Parameters<typeof findAll>): Element | undefined =>
  findAll(...search).next().value;
