// Finds where MDX's tags and scripts end. Nothing of them is run.
import { decodeHTMLStrict } from 'entities';

/** These bound what a brace or a quote that never closes costs. */
const LONGEST_SCRIPT = 20_000;
const DEEPEST = 50;

const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`/;
const ONLY_STRING = new RegExp(`^(?:${STRING.source})$`);
const SCRIPT_TOKEN = new RegExp(
  String.raw`${STRING.source}|/\*(?:(?!/\*)[^])*?\*/|(?<=\s)//.*|[{}]|\n(?=[ \t]*\n)`,
  'g',
);
const TAG_START = /<(\/?)([a-z][\w.-]*|(?=>))/iy;
const ATTRIBUTE = /\s+(?:([\w:@.-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(?=\{)|([^\s"'<>]+)))?|(?=\{))/y;
const TAG_END = /\s*(\/?)>/y;

export function matchAt(sticky: RegExp, text: string, at: number): RegExpExecArray | null {
  sticky.lastIndex = at;
  return sticky.exec(text);
}

/** The index after the first `last` that no brace encloses: `}` ends an expression, and a blank line a statement. */
export function endOfScript(text: string, from: number, last: '}' | '\n'): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.slice(from, from + LONGEST_SCRIPT).matchAll(SCRIPT_TOKEN)) {
    if (token === '{' && ++depth > DEEPEST) return undefined;
    if (token === '}') depth--;
    if (token === last && depth <= 0) return from + index + 1;
  }
  return undefined;
}

/** The text of an expression that is only a string, as `{' '}` is. */
export function stringIn(expression: string): string | undefined {
  const inner = expression.slice(1, -1).trim();
  if (!ONLY_STRING.test(inner)) return undefined;
  return inner.slice(1, -1).replace(/\\([^])/g, (_, escaped: string) => (escaped === 'n' ? '\n' : escaped));
}

export interface Tag {
  name: string;
  isEnd: boolean;
  isSelfClosing: boolean;
  /** Those whose values are known without running anything. */
  attributes: Map<string, string>;
  /** Whether any attribute has a value, which no placeholder such as `<your name>` has. */
  hasValues: boolean;
  /** The index after it. */
  end: number;
}

/** The HTML or JSX tag that starts at an index. */
export function tagAt(text: string, from: number): Tag | undefined {
  const start = matchAt(TAG_START, text, from);
  if (!start) return undefined;
  const attributes = new Map<string, string>();
  let [at, hasValues] = [from + start[0].length, false];
  for (let found; (found = matchAt(ATTRIBUTE, text, at));) {
    const [whole, name, ...values] = found;
    at += whole.length;
    const written = values.find((one) => one !== undefined);
    let value = written && decodeHTMLStrict(written);
    if (text[at] === '{') {
      const end = endOfScript(text, at, '}');
      if (!end) return undefined;
      [value, at, hasValues] = [stringIn(text.slice(at, end)), end, true];
    }
    hasValues ||= value !== undefined;
    if (name && value !== undefined) attributes.set(name.toLowerCase(), value);
  }
  const close = matchAt(TAG_END, text, at);
  if (!close) return undefined;
  const end = at + close[0].length;
  return {
    name: start[2]!,
    isEnd: Boolean(start[1]),
    isSelfClosing: Boolean(close[1]),
    attributes,
    hasValues,
    end,
  };
}
