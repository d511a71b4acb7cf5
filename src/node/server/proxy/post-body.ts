import { unescape } from 'node:querystring';
import { escapeArgument } from '../call-path';

type Escape = (text: string) => string;

const JSON_SCALAR = /^(-?(0|[1-9]\d*)(\.\d+)?|true|false|null)$/;

const inString: Escape = (text) => JSON.stringify(text).slice(1, -1);
const asValue: Escape = (text) => (JSON_SCALAR.test(text) ? text : JSON.stringify(text));
const inXml: Escape = (text) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** How to escape an argument that follows `before` in a JSON body. */
function escapeInJson(before: string): Escape {
  let [quoted, quotedTwice] = [false, false];
  for (const [mark] of before.matchAll(/\\.|"/gs)) {
    if (mark === '"') [quoted, quotedTwice] = [!quoted, false];
    else if (mark === '\\"') quotedTwice = !quotedTwice;
  }
  // A string inside a string, as in a GraphQL query.
  if (quotedTwice) return (text) => inString(inString(text));
  return quoted ? inString : asValue;
}

export function guessContentType(body: string): string {
  if (/^\s*[{[]/.test(body)) return 'application/json';
  return /^\s*</.test(body) ? 'application/xml' : 'application/x-www-form-urlencoded';
}

/** Returns a function that fills `$1` to `$9`, each escaped for its place in the body. */
export function compilePostBody(template: string, contentType: string): (groups: string[]) => string {
  const format = /json|xml/i.exec(contentType) ?? /json|xml/.exec(guessContentType(template));
  const escapeAfter = (before: string): Escape => {
    if (!format) return escapeArgument;
    return format[0].toLowerCase() === 'json' ? escapeInJson(before) : inXml;
  };
  const slots = /\$([1-9])/g;
  const escapes = new Map(
    [...template.matchAll(slots)].map(({ index }) => [index, escapeAfter(template.slice(0, index))]),
  );
  return (groups) =>
    template.replace(slots, (_, group: string, index: number) =>
      escapes.get(index)!(unescape(groups[Number(group)] ?? '')),
    );
}
