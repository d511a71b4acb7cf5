import postcss, { type Container, type Node } from 'postcss';
import selectorParser from 'postcss-selector-parser';
import { classesOf, type DrawnElement, elementsIn } from './tree';

interface Rule {
  css: string;
  /** For each of its selectors, the `.class` and tag names without which that cannot match. */
  needs: string[][];
}

const requiredNames = (selector: selectorParser.Selector): string[] =>
  selector.nodes.flatMap((node) =>
    node.type === 'class' ? `.${node.value}` : node.type === 'tag' ? node.value : [],
  );

function withinAtRules(css: string, parent: Node['parent']): string {
  if (parent?.type !== 'atrule') return css;
  const { name, params } = parent as Container & { name: string; params: string };
  return withinAtRules(`@${name} ${params}{${css}}`, parent.parent);
}

/** Returns a function that gives those of a stylesheet's rules that may apply to some markup. */
export function createStyleFilter(stylesheet: string): (root: DrawnElement) => string {
  const rules: Rule[] = [];
  const keyframes = new Map<string, string>();
  const parsed = postcss.parse(stylesheet);
  parsed.walkAtRules('keyframes', (rule) => void keyframes.set(rule.params, rule.toString()));
  parsed.walkRules((rule) => {
    if (rule.parent?.type === 'atrule' && /keyframes/.test(Reflect.get(rule.parent, 'name'))) return;
    const needs = selectorParser().astSync(rule.selector).nodes.map(requiredNames);
    rules.push({ css: withinAtRules(rule.toString(), rule.parent), needs });
  });
  return (root) => {
    const present = new Set(
      elementsIn([root]).flatMap((element) => [element[0], ...classesOf(element).map((name) => `.${name}`)]),
    );
    const mayApply = ({ needs }: Rule) => needs.some((names) => names.every((name) => present.has(name)));
    const used = rules
      .filter(mayApply)
      .map(({ css }) => css)
      .join('');
    return used + [...keyframes].flatMap(([name, css]) => (used.includes(name) ? css : [])).join('');
  };
}
