/** As much of a DOM element as the policy uses. */
export interface Tag {
  readonly localName: string;
  readonly namespaceURI: string | null;
  getAttributeNames(): string[];
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
  removeAttribute(name: string): void;
}

/** What the policy must know of the tree that a tag is in, and of the page that it is bound for. */
export interface Surroundings<Node extends Tag> {
  isInForm(tag: Node): boolean;
  isFormMember(name: string): boolean;
  isHostsId(id: string): boolean;
}
