// Placeholders of other tools, which go upstream just as they are written.
import { AttributeError } from '../backend/attribute-error';
import type { EndpointOutline } from './outline';
import type { Subject } from './slip';

const OURS = /\{\{(ENV\{\w+\}|callback|dollar)\}\}/g;
const QUERY_WORD = '(?:q|query|remainder|search|term|input|args?|id|name)';

/** These mean nothing else in a URL, a header or a body. */
const ANYWHERE = [
  /\$\{[\w.]+\}/,
  /[{$]*ENV\{\w+\}+/,
  /\{\{\s*[\w.]+\s*\}\}/,
  /\bprocess\.env\.\w+/,
  /(?<![\w$])\$[A-Z]+(?:_[A-Z]+)+\b|\$(?:KEY|TOKEN)\b/,
];
/** GraphQL has `user{name}` and `$name`, and OData has `$filter=`, so a placeholder must stand as a value. */
const IN_A_URL = [
  /(?<=[=/:,+"-])\{\w+\}(?![{}])/,
  /(?<=[=/])<\w+>/,
  new RegExp(String.raw`(?<=[=/])\$(?:0|${QUERY_WORD})\b(?!=)`),
  new RegExp(String.raw`(?<=/):${QUERY_WORD}\b`),
  /%s/,
];
const IN_A_HEADER = [/(?<=^|\s)(\{\w+\}|<\w+>)$/];
const IN_A_BODY = [/(?<=["=])\{\w+\}(?=["&]|$)/];

function fixFor(placeholder: string, attribute: string): string {
  const name = /(\w+)\W*$/.exec(placeholder)![1]!;
  if (name === 'callback' && attribute === 'to') return 'Write {{callback}}.';
  const isKey = /key|token|secret/i.test(name) || /env/i.test(placeholder) || /^[A-Z]+_[A-Z_]+$/.test(name);
  if (isKey && attribute === 'post_body') return 'Put the key in "to" or "headers".';
  if (isKey || attribute === 'headers') return `Write {{ENV{${name.toUpperCase()}}}} for a key.`;
  return 'Write $1 for what handle returns.';
}

function* inText(attribute: string, text: string, patterns: RegExp[]): Generator<[string, string]> {
  const rest = text.replace(OURS, '_');
  const stray = new RegExp([...ANYWHERE, ...patterns].map(({ source }) => source).join('|'), 'g');
  for (const [placeholder] of rest.matchAll(stray))
    yield [attribute, `has ${placeholder}, which is sent as it stands. ${fixFor(placeholder, attribute)}`];
  // What a template literal makes of a variable that is not set.
  if (/[=/ ]undefined(?=[&/]|$)/.test(rest))
    yield [attribute, 'has "undefined" where a value should be. Write {{ENV{NAME}}} for a key.'];
}

function* inEndpoint({
  to = '',
  headers = [],
  post_body = '',
}: EndpointOutline): Generator<[string, string]> {
  yield* inText('to', to, IN_A_URL);
  for (const header of typeof headers === 'string' ? [headers] : Object.values(headers)) {
    yield* inText('headers', header, IN_A_HEADER);
    if (/\$[1-9]\b/.test(header))
      yield ['headers', 'cannot take an argument such as $1. Put it in "to" or "post_body".'];
  }
  yield* inText('post_body', post_body, IN_A_BODY);
  if (post_body.includes('{{ENV{'))
    yield ['post_body', 'is sent with {{ENV{...}}} as it stands. Put the key in "to" or "headers".'];
}

export function* strayPlaceholders({ backend }: Subject) {
  for (const endpoint of backend!.endpoints) {
    const prefix = endpoint.key ? `alt_to.${endpoint.key}.` : '';
    for (const [attribute, reason] of inEndpoint(endpoint))
      yield new AttributeError(prefix + attribute, reason);
  }
}
