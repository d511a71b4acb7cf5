// A `handle` that takes its request for something else. It is read and never run.
import type { AnyNode, Function as FunctionNode } from 'acorn';
import { suggest } from '../../../shared/suggest';
import { AttributeError } from '../backend/attribute-error';
import type { HandleRequest } from '../backend/types';
import { ownNodes, parseHandle, returnedBy } from './read-handle';
import type { Subject } from './slip';
import { isFunction, nameOf, walk } from './syntax';

/** Each field of a request, and whether it holds what the reader typed. */
export const REQUEST_FIELDS: Record<keyof HandleRequest, boolean> = {
  remainder: true,
  remainder_lc: true,
  matches: true,
  matched_trigger: true,
  query: true,
  query_lc: true,
  query_raw: true,
  query_clean: true,
  query_nowhitespace: true,
  query_nowhitespace_nodash: true,
  query_parts: true,
  query_parts_lc: true,
  query_raw_parts: true,
  words: true,
  slots: true,
  t: false,
  settings: false,
  wordcount: false,
  loc: false,
  lang: false,
  ip: false,
  share: false,
};

const FIELDS = Object.keys(REQUEST_FIELDS);
const TAKES_TEXT = /^(encodeURI(Component)?|String|Number|parseInt|parseFloat|test|exec)$/;

const isUnknown = (field: string): boolean => !(field in REQUEST_FIELDS);

const noSuchField = (field: string): string =>
  `reads "${field}", which a request does not have.${suggest(field, FIELDS, 2) || ' Take "remainder", "matches" or "query".'}`;

const notText = (name: string): string =>
  `gets one object, not the text. Write ({ ${FIELDS.includes(name) ? name : 'remainder'} }) for its parameter.`;

/** Each use of a parameter, with the node around it. None if the name is also given to something else. */
function usesOf(name: string, handle: FunctionNode): [use: AnyNode, around?: AnyNode][] {
  const uses: [AnyNode, AnyNode?][] = [];
  let isReused = false;
  walk(handle.body, (node, around) => {
    if (node.type !== 'Identifier' || node.name !== name) return;
    if (around?.type === 'MemberExpression' && around.object !== node) return;
    const isTarget = around?.type === 'AssignmentExpression' || around?.type === 'VariableDeclarator';
    isReused ||= Boolean(around && (isFunction(around) || (isTarget && around.start === node.start)));
    uses.push([node, around]);
  });
  return isReused ? [] : uses;
}

function* misusesOf(name: string, handle: FunctionNode): Generator<string> {
  for (const [use, around] of usesOf(name, handle)) {
    if (around?.type === 'MemberExpression') {
      const field = nameOf(around);
      const isIndex = around.property.type === 'Literal' && field === undefined;
      if (isIndex || (field && isUnknown(field) && field in String.prototype)) yield notText(name);
      else if (field && isUnknown(field)) yield noSuchField(field);
      continue;
    }
    const isResult = returnedBy(handle).some(
      (result) => result === use || (result === around && /^(Logical|Array|Conditional)/.test(result.type)),
    );
    const isOperand =
      around?.type === 'TemplateLiteral' || (around?.type === 'BinaryExpression' && around.operator === '+');
    const isArgument = around?.type === 'CallExpression' && TAKES_TEXT.test(nameOf(around.callee) ?? '');
    if (isResult || isOperand || isArgument) yield notText(name);
  }
}

function* misreadings(handle: FunctionNode): Generator<string> {
  const [request, second] = handle.params;
  if (second?.type === 'Identifier' || second?.type === 'ObjectPattern')
    yield 'gets only one argument. Take what it needs from that, as in ({ remainder, loc }).';
  if (request?.type === 'Identifier') yield* misusesOf(request.name, handle);
  if (request?.type === 'ArrayPattern')
    yield 'gets one object, not a list. Write ({ matches }) for its parameter.';
  if (request?.type !== 'ObjectPattern') return;
  for (const field of request.properties.map(nameOf)) if (field && isUnknown(field)) yield noSuchField(field);
}

export function* misreadRequest({ backend }: Subject) {
  const handle = parseHandle(backend!.handle);
  if (handle) for (const reason of misreadings(handle)) yield new AttributeError('handle', reason);
}

export function* missingReturn({ backend }: Subject) {
  const handle = parseHandle(backend!.handle);
  if (!handle?.params.length || returnedBy(handle).length) return;
  if (ownNodes(handle).some(({ type }) => type === 'ThrowStatement')) return;
  yield new AttributeError('handle', 'returns nothing, so it declines every query. Add a "return".');
}
