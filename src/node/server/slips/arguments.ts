// Whether what `handle` returns and what `to` asks for agree.
import type { AnyNode, Function as FunctionNode } from 'acorn';
import { AttributeError } from '../backend/attribute-error';
import { compileFrom } from '../proxy/arguments';
import { REQUEST_FIELDS } from './handle';
import { ownNodes, parseHandle, returnedBy } from './read-handle';
import type { Subject } from './slip';
import { nameOf, walk } from './syntax';

const KEEPS_TEXT =
  /^(trim\w*|to\w*Case|replace\w*|slice|substring|normalize|split|join|at|match|exec|map|filter)$/;
const CONVERTS_TEXT = /^(encodeURI(Component)?|String|exec)$/;
/** A script may read the arguments from its call's address, so that the API need not get them. */
const READS_ITS_CALL = /\[src|\.src\b|\/js\/spice\//;

/** The values that an expression may give, each apart. */
function outcomesOf(node: AnyNode): AnyNode[] {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(outcomesOf);
  if (node.type !== 'LogicalExpression') return [node];
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(outcomesOf);
}

/** Returns a test of whether an expression surely may hold the reader's words, and not only a fact about them. */
function traceQuery(handle: FunctionNode): (node?: AnyNode | null) => boolean {
  const [request] = handle.params;
  const variables = new Set<string>();
  const isField = (node: AnyNode) => Reflect.get(REQUEST_FIELDS, nameOf(node) ?? '') === true;
  const declare = (pattern: AnyNode) =>
    walk(pattern, (node) => void (node.type === 'Identifier' && variables.add(node.name)));

  function holdsQuery(node?: AnyNode | null): boolean {
    switch (node?.type) {
      case 'Identifier':
        return variables.has(node.name);
      case 'MemberExpression':
        if (node.object.type === 'Identifier' && node.object.name === nameOf(request)) return isField(node);
        return node.computed && holdsQuery(node.object);
      case 'CallExpression': {
        const name = nameOf(node.callee) ?? '';
        if (CONVERTS_TEXT.test(name)) return holdsQuery(node.arguments[0]);
        return (
          KEEPS_TEXT.test(name) && node.callee.type === 'MemberExpression' && holdsQuery(node.callee.object)
        );
      }
      case 'ChainExpression':
        return holdsQuery(node.expression);
      case 'TemplateLiteral':
        return node.expressions.some(holdsQuery);
      case 'BinaryExpression':
        return node.operator === '+' && [node.left, node.right].some(holdsQuery);
      case 'ArrayExpression':
        return node.elements.some(holdsQuery);
      case 'ConditionalExpression':
      case 'LogicalExpression':
        return outcomesOf(node).some(holdsQuery);
      default:
        return false;
    }
  }

  if (request?.type === 'ObjectPattern') request.properties.filter(isField).forEach(declare);
  for (const node of ownNodes(handle))
    if (node.type === 'VariableDeclarator' && holdsQuery(node.init)) declare(node.id);
  return holdsQuery;
}

const givesNoValue = (node: AnyNode): boolean =>
  nameOf(node) === 'undefined' ||
  (node.type === 'Literal' && (!node.value || node.value === true) && node.value !== 0);

export function* unusedArguments({ backend, script }: Subject) {
  const {
    endpoints: [own],
    call,
    call_type,
  } = backend!;
  const handle = parseHandle(backend!.handle);
  if (!own?.to || !handle || call || call_type === 'self') return;
  const used = new Set(`${own.to} ${own.post_body ?? ''}`.match(/\$[1-9]/g));
  const outcomes = returnedBy(handle).flatMap(outcomesOf);
  const isAlwaysBare =
    outcomes.every(givesNoValue) && outcomes.some((node) => 'value' in node && node.value === true);
  if (used.size && isAlwaysBare && !script.text.includes('/js/spice/'))
    yield new AttributeError('handle', `returns no value, so ${[...used][0]} in "to" is empty. Return one.`);
  if (backend!.shows || READS_ITS_CALL.test(script.text) || /\basked\b/.test(backend!.handle!)) return;

  const holdsQuery = traceQuery(handle);
  const counts = outcomes.map(
    (node) => (node.type === 'ArrayExpression' ? node.elements : [node]).filter(holdsQuery).length,
  );
  const returned = Math.max(0, ...counts);
  // One group may take several values, so only as many as `from` has can go unused.
  if (used.size >= Math.min(returned, Math.max(compileFrom(own.from).groupCount, 1))) return;
  const unused = ['$1', '$2', '$3', '$4', '$5', '$6', '$7', '$8', '$9'].find((slot) => !used.has(slot));
  const fix = `Put ${unused} where it belongs${used.size ? '' : ', or return true'}.`;
  yield new AttributeError('to', `has no ${unused}, so the API never gets what handle returns. ${fix}`);
}
