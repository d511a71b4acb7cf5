import { parse } from 'acorn';

const OPENING_TAG = /<[a-z](?:"[^"]*"|'[^']*'|[^'">])*>/gi;
const INLINE_CLICK = /(?<=\s)onclick=(?:"([^"]*)"|'([^']*)')/gi;

function isFunctionBody(code: string): boolean {
  try {
    parse(code, { ecmaVersion: 'latest', allowReturnOutsideFunction: true });
    return true;
  } catch {
    return false;
  }
}

/**
 * The gate removes inline handlers, as it cannot tell a template's from an API's. One that is written out
 * in a template, with no data in it, is the plugin's own code: it moves to `handlers` and is bound by key.
 */
export function liftClickHandlers(template: string, handlers: string[]): string {
  const lift = (attribute: string, doubleQuoted?: string, singleQuoted?: string) => {
    const code = doubleQuoted ?? singleQuoted ?? '';
    if (code.includes('{{') || !isFunctionBody(code)) return attribute;
    const index = handlers.push(`function (event) { ${code}\n}`) - 1;
    return `data-spice-click="{{click-handler ${index}}}"${'\n'.repeat(code.split('\n').length - 1)}`;
  };
  return template.replace(OPENING_TAG, (tag) => tag.replace(INLINE_CLICK, lift));
}
