// Finds the functions of a bundle, and names each in a way that outlasts edits to the others.
import { parse } from 'acorn';

const isFunction = (node) => node.type.includes('Function');

export const childrenOf = (node) =>
  Object.values(node)
    .flat()
    .filter((value) => value?.type);

/** What a function is declared as, assigned to or passed to, less the `$1` that Rollup adds to a name used twice. */
function nameOf(node, parent) {
  const named = node.id ?? parent.id ?? parent.key ?? parent.left ?? parent.callee;
  const name = ((named?.property ?? named)?.name ?? '').replace(/\$\d+$/, '');
  return named && named === parent.callee ? `${name}()` : name;
}

/** The outermost functions below a node. Each has a `path`, such as `admitItems/blame()`. */
export function functionsIn(node, prefix = '') {
  return childrenOf(node).flatMap((child) => {
    if (!isFunction(child))
      return functionsIn(child, child.type === 'ClassDeclaration' ? `${child.id.name}.` : prefix);
    const path = prefix + nameOf(child, node);
    const isMethod = node.type === 'MethodDefinition' || node.method || /^[gs]et$/.test(node.kind);
    return { node: child, parent: node, path, isMethod, inner: () => functionsIn(child, `${path}/`) };
  });
}

/** The function that a whole script is wrapped in. */
export const bundleWrapper = (code) => functionsIn(parse(code, { ecmaVersion: 'latest' }))[0].node;
