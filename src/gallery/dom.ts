export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | undefined>;

export const present = (children: Child[]): (Node | string)[] =>
  children.filter((child): child is Node | string => Boolean(child));

/** Makes an element. A string in place of the attributes is its class, and strings among the children stay text. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes | string = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  const entries = Object.entries(typeof attributes === 'string' ? { class: attributes } : attributes);
  for (const [name, value] of entries) if (value !== undefined) element.setAttribute(name, value);
  element.append(...present(children));
  return element;
}

export const byId = <Found = HTMLElement>(id: string): Found => document.getElementById(id) as Found;

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
