import { parseExpressionAt, type AnyNode, type Function as FunctionNode } from 'acorn';
import { isFunction, propertiesOf, walk } from './syntax';

function parseExpression(source: string): AnyNode | undefined {
  try {
    return parseExpressionAt(source, 0, { ecmaVersion: 'latest' });
  } catch {
    return undefined;
  }
}

/** The tree of a function or method. Nothing for one that has no source, as a bound function has none. */
export function parseHandle(source = ''): FunctionNode | undefined {
  const node = propertiesOf(parseExpression(`{${source}}`))[0]?.value ?? parseExpression(source);
  return node && isFunction(node) ? (node as FunctionNode) : undefined;
}

/** The nodes of a function's body, apart from those in the functions inside it. */
export function ownNodes({ body }: FunctionNode): AnyNode[] {
  const nodes: AnyNode[] = [];
  walk(body, (node) => {
    nodes.push(node);
    return !isFunction(node);
  });
  return nodes;
}

export const returnedBy = (handle: FunctionNode): AnyNode[] =>
  handle.body.type === 'BlockStatement'
    ? ownNodes(handle).flatMap((node) => (node.type === 'ReturnStatement' && node.argument) || [])
    : [handle.body];
