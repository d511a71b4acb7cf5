/*
 * A browser skims each function as a script loads, and reads it again when it is first called. These two
 * plugins, one on each side of the minifier, have it read most functions only once:
 *
 * - One that the first answer calls goes in parentheses, which engines take as a hint to compile it at once.
 *   `npm run bench:profile` lists them in first-answer.json. A name that is missing or out of date costs only time.
 * - Any other long arrow becomes a `function`, as V8 skims those but parses an arrow in full.
 *
 * Top-level `const` and `let` also become `var`, which spares each use a check that the name has been set.
 */
import { readFileSync } from 'node:fs';
import MagicString from 'magic-string';
import { bundleWrapper, childrenOf, functionsIn } from './functions.mjs';

export const PROFILE = 'rollup/first-answer.json';

/** The minifier would drop bare parentheses, so they pass through it as a call of this name. */
const MARK = '__compileAtOnce';
const LONG_ARROW = 60;
const LIBRARY_SIZE = 8000;

const needsOuterThis = (node) =>
  ['ThisExpression', 'Super', 'MetaProperty'].includes(node.type) ||
  node.name === 'arguments' ||
  (!node.type.startsWith('Function') && childrenOf(node).some(needsOuterThis));

function markAsCalled(output, { node, parent }) {
  output.prependRight(node.start, `/*#__PURE__*/${MARK}(`).appendLeft(node.end, ')');
  if (node.type !== 'FunctionDeclaration') return;
  // An expression is not hoisted as the declaration was, so it moves to the top of its block.
  output.remove(node.id.start, node.id.end);
  output.prependRight(node.start, `var ${node.id.name} = `).appendLeft(node.end, ';');
  const first = parent.body.find((statement) => !statement.directive);
  if (first !== node) output.move(node.start, node.end, first.start);
}

function writeAsFunction(output, code, { start, end, params, body, expression, async }) {
  const list = params.length ? code.slice(params[0].start, params.at(-1).end) : '';
  output.update(
    start,
    body.start,
    `${async ? 'async ' : ''}function(${list})${expression ? '{return ' : ''}`,
  );
  // What follows the body is the parenthesis that closes it, if it had one.
  if (body.end < end) output.remove(body.end, end);
  if (expression) output.appendLeft(body.end, '}');
}

/** With the libraries at its head, the script parses about 5% faster in V8, and gzips smaller. */
function putLibrariesFirst(output, statements) {
  const isLibrary = ({ type, start, end }) => type === 'FunctionDeclaration' && end - start > LIBRARY_SIZE;
  const first = statements.find((statement) => !statement.directive && !isLibrary(statement));
  for (const { start, end } of statements.filter(isLibrary))
    if (start > first.start) output.move(start, end, first.start);
}

const result = (output) => ({ code: output.toString(), map: output.generateMap({ hires: 'boundary' }) });

const beforeMinifier = (called) => ({
  name: 'compile-hints:before',
  renderChunk(code) {
    const output = new MagicString(code);
    const visit = (found) => {
      if (!called.includes(found.path)) return;
      found.inner().forEach(visit);
      if (!found.isMethod) markAsCalled(output, found);
    };
    const wrapper = bundleWrapper(code);
    for (const { kind, start } of wrapper.body.body)
      if (kind) output.update(start, start + kind.length, 'var');
    functionsIn(wrapper).forEach(visit);
    return result(output);
  },
});

const afterMinifier = {
  name: 'compile-hints:after',
  renderChunk(code) {
    const output = new MagicString(code).replaceAll(MARK, '');
    const visit = ({ node, parent, inner }) => {
      const isLongArrow = node.type === 'ArrowFunctionExpression' && node.end - node.start > LONG_ARROW;
      if (parent.callee?.name === MARK) inner().forEach(visit);
      else if (isLongArrow && !needsOuterThis(node)) writeAsFunction(output, code, node);
    };
    const wrapper = bundleWrapper(code);
    functionsIn(wrapper).forEach(visit);
    putLibrariesFirst(output, wrapper.body.body);
    return result(output);
  },
};

/** Output plugins: `minifier`, with the hints added around it. */
export const withCompileHints = (minifier, called = JSON.parse(readFileSync(PROFILE, 'utf8'))) => [
  beforeMinifier(called),
  minifier,
  afterMinifier,
];
