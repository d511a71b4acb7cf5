// Markup as plain data: what the gate lets through on the server, and how it is written out.
import type { Tree } from '../../../shared/draw/tree';
import type { Drawn } from '../../../shared/protocol';

export type DrawnElement = Exclude<Drawn, string>;

const VOID = /^(br|col|hr|img|input|link|source|track|wbr)$/;
/** A parser drops the first line break in these. */
const SKIPS_LINE_BREAK = /^(pre|textarea)$/;

export const isElement = (node: Drawn): node is DrawnElement => typeof node !== 'string';

export const childrenOf = ([, , ...children]: DrawnElement): Drawn[] => children;

export const classesOf = ([, attributes]: DrawnElement): string[] => attributes.class?.split(/\s+/) ?? [];

/** The elements among and below some nodes. */
export const elementsIn = (nodes: Drawn[]): DrawnElement[] =>
  nodes.filter(isElement).flatMap((element) => [element, ...elementsIn(childrenOf(element))]);

export const plainData: Tree<DrawnElement> = {
  create: (name, attributes, ...children) => [name, attributes, ...(children.filter(Boolean) as Drawn[])],
  fill(target, holder) {
    for (const child of childrenOf(holder)) target.push(child);
    return target;
  },
  soleChild(holder, className) {
    const [first, ...others] = childrenOf(holder).filter(isElement);
    return first && !others.length && classesOf(first).includes(className) ? first : undefined;
  },
  holds: (element, classNames) =>
    elementsIn(childrenOf(element))
      .flatMap(classesOf)
      .some((name) => classNames.includes(name)),
  addClass(element, className) {
    element[1].class = [...classesOf(element), className].join(' ');
  },
};

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

const escape = (text: string): string => text.replace(/[&<>"\r]/g, (character) => ENTITIES[character]!);

export function toHtml(node: Drawn): string {
  if (!isElement(node)) return escape(node);
  const [name, attributes, ...children] = node;
  const start = `<${name}${Object.entries(attributes)
    .map(([key, value]) => ` ${key}="${escape(value)}"`)
    .join('')}>`;
  if (VOID.test(name)) return start;
  const content = children.map(toHtml).join('');
  return `${start}${SKIPS_LINE_BREAK.test(name) && content.startsWith('\n') ? '\n' : ''}${content}</${name}>`;
}
