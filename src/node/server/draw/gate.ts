// The browser's gate, on parse5: the same preparation and the same policy.
import { defaultTreeAdapter, html, parseFragment, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { FORM_MEMBERS } from '../../../shared/gate/allowed';
import { police } from '../../../shared/gate/policy';
import { prepareHtml } from '../../../shared/gate/prepare';
import type { Surroundings, Tag } from '../../../shared/gate/tag';
import { LIMITS } from '../../../shared/limits';
import { OptionError } from '../../../shared/option-error';
import type { Drawn } from '../../../shared/protocol';
import type { Settings } from '../../../shared/settings';
import { toHtml } from './tree';

const MOST_PASSES = 3;

class ParsedTag implements Tag {
  readonly localName: string;
  readonly namespaceURI: string;
  readonly attributes: Map<string, string>;

  constructor(
    { tagName, namespaceURI, attrs }: Parsed.Element,
    readonly isInForm: boolean,
  ) {
    this.localName = tagName;
    this.namespaceURI = namespaceURI;
    this.attributes = new Map(
      attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
    );
  }

  getAttributeNames = () => [...this.attributes.keys()];
  getAttribute = (name: string) => this.attributes.get(name) ?? null;
  setAttribute = (name: string, value: string) => void this.attributes.set(name, value);
  removeAttribute = (name: string) => void this.attributes.delete(name);
}

const anyPage: Surroundings<ParsedTag> = {
  isInForm: (tag) => tag.isInForm,
  isFormMember: (name) => FORM_MEMBERS.has(name),
  // The server does not know the page, so any id may be one of the host's.
  isHostsId: () => true,
};

type Judge = (tag: ParsedTag) => ReturnType<typeof police>;

function toDrawn(node: Parsed.ChildNode, judge: Judge, isInForm: boolean): Drawn[] {
  if (defaultTreeAdapter.isTextNode(node)) return [node.value];
  if (!defaultTreeAdapter.isElementNode(node)) return [];
  const tag = new ParsedTag(node, isInForm || node.tagName === 'form');
  const verdict = judge(tag);
  if (verdict === 'drop') return [];
  if (typeof verdict === 'object') return [[verdict.name, verdict.attributes, verdict.text]];
  const children = node.childNodes.flatMap((child) => toDrawn(child, judge, tag.isInForm));
  return verdict === 'unwrap' ? children : [[tag.localName, Object.fromEntries(tag.attributes), ...children]];
}

function parse(text: string, judge: Judge): Drawn[] {
  const context = defaultTreeAdapter.createElement('div', html.NS.HTML, []);
  const { childNodes } = parseFragment(context, text, { scriptingEnabled: false });
  return childNodes.flatMap((node) => toDrawn(node, judge, false));
}

const write = (nodes: Drawn[]): string => nodes.map(toHtml).join('');

/** What the gate lets through of some HTML. */
export const sanitizeOnce = (settings: Settings, text: string, limit = LIMITS.detail): Drawn[] =>
  parse(prepareHtml(text, limit), (tag) => police(tag, settings, anyPage));

/**
 * The same, for markup that a browser will parse again. Not every tree comes back from its own HTML, and an attack
 * can hide in the difference, so this passes the gate until it does.
 */
export function sanitize(settings: Settings, given: string, limit = LIMITS.detail): Drawn[] {
  for (let [text, pass] = [given, 0]; pass < MOST_PASSES; pass++) {
    const nodes = sanitizeOnce(settings, text, limit);
    text = write(nodes);
    if (write(parse(text, () => 'keep')) === text) return nodes;
  }
  throw new OptionError('data', 'has markup that parses differently each time. Mend its nesting.');
}
