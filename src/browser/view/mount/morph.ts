// Makes elements that are on the page look like fresh ones. It never moves one, as that would lose its focus.
import { focusedNear } from '../dom';

const TYPED_IN = 'textarea, input:not([type=range], [type=color], [type=checkbox], [type=radio])';

/** Two nodes with one key are the same part of a card. */
const keyOf = (node: Node): string =>
  node instanceof Element
    ? [node.nodeName, node.getAttribute('name'), node.getAttribute('data-key'), node.classList[0]].join()
    : node.nodeName;

function morphAttributes(old: Element, fresh: Element): void {
  // The reader opens a `details`, and it stays open.
  for (const { name } of [...old.attributes])
    if (!fresh.hasAttribute(name) && name !== 'open') old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) === value) continue;
    // A strict policy blocks the attribute, but not the property.
    if (name === 'style') (old as HTMLElement).style.cssText = (fresh as HTMLElement).style.cssText;
    else old.setAttribute(name, value);
  }
}

/** What the template gives a field, whatever the reader has done to it. */
function givenTo(field: Element): string {
  if (field instanceof HTMLSelectElement)
    return [...field.options].find((one) => one.defaultSelected)?.value ?? '';
  const { defaultValue, defaultChecked } = field as HTMLInputElement;
  return `${defaultChecked} ${defaultValue}`;
}

function morphField(old: HTMLInputElement, fresh: HTMLInputElement): void {
  const isTypedIn = old.matches(TYPED_IN) && focusedNear(old) === old;
  const isChanged = givenTo(old) !== givenTo(fresh);
  const { value, checked } = isChanged && !isTypedIn ? fresh : old;
  morphAttributes(old, fresh);
  morphChildren(old, fresh);
  if (old.value !== value) old.value = value;
  if (old.checked !== checked) old.checked = checked;
}

function morphChildren(old: Element, fresh: Element): void {
  let next = old.firstChild;
  const dropUntil = (kept: ChildNode | null) => {
    while (next !== kept) {
      const dropped = next!;
      next = dropped.nextSibling;
      dropped.remove();
    }
  };
  for (const child of [...fresh.childNodes]) {
    const key = keyOf(child);
    let same = next;
    // Only an element is looked for further on: white space would be found anywhere.
    while (same && keyOf(same) !== key) same = child instanceof Element ? same.nextSibling : null;
    if (!same) {
      old.insertBefore(child, next);
      continue;
    }
    dropUntil(same);
    next = same.nextSibling;
    if (child instanceof Element) morph(same as Element, child);
    else if (same.nodeValue !== child.nodeValue) same.nodeValue = child.nodeValue;
  }
  dropUntil(null);
}

/** Changes only what differs. A field changes when its template's value does, but not while it is typed in. */
export function morph(old: Element, fresh: Element): void {
  if (old.matches('input, textarea, select'))
    return morphField(old as HTMLInputElement, fresh as HTMLInputElement);
  morphAttributes(old, fresh);
  morphChildren(old, fresh);
}
