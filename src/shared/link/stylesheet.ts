import type { AtRule, Rule } from 'postcss';
import safeParse from 'postcss-safe-parser';
import selectorParser from 'postcss-selector-parser';
import { addDarkColours } from './dark-colours';

/** Adds the weight of one tag name, as the runtime's own `spice-bar .x` rules have, so ties go to the plugin. */
const INSIDE_BAR = ':is(spice-bar *)';
const URL_TOKEN = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*?))\s*\)/gi;
const IS_ABSOLUTE = /^([a-z][\w+.-]*:|[/#]|$)/i;

const confine = selectorParser((selectors) => {
  selectors.each((selector) => {
    if (String(selector).trim() === ':root')
      return void selector.first.replaceWith(selectorParser.tag({ value: 'spice-bar' }));
    const scope = selectorParser.pseudo({ value: INSIDE_BAR });
    const pseudoElement = selector.nodes.find(selectorParser.isPseudoElement);
    if (pseudoElement) selector.insertBefore(pseudoElement, scope);
    else selector.append(scope);
  });
});

const isKeyframe = (rule: Rule): boolean =>
  rule.parent?.type === 'atrule' && (rule.parent as AtRule).name.endsWith('keyframes');

const isNested = ({ parent }: Rule | AtRule): boolean =>
  parent?.type === 'rule' || (parent?.type === 'atrule' && isNested(parent as AtRule));

/** Keeps every rule inside the answer bar, and points relative URLs at the plugin's assets. */
export function compileStylesheet(css: string, assetsPath: string): string {
  // Browsers skip what they cannot parse and use the rest, so a slip in a stylesheet is not an error here.
  const root = safeParse(css);
  root.walkRules((rule) => {
    if (isKeyframe(rule)) return;
    addDarkColours(rule);
    if (isNested(rule)) return;
    try {
      rule.selector = confine.processSync(rule.selector, { lossless: false });
    } catch {
      rule.remove();
    }
  });
  root.walkDecls((declaration) => {
    declaration.value = declaration.value.replace(
      URL_TOKEN,
      (token, double?: string, single?: string, bare?: string) => {
        const url = double ?? single ?? bare ?? '';
        return IS_ABSOLUTE.test(url) ? token : `url("${encodeURI(assetsPath)}/${url}")`;
      },
    );
  });
  return root.toString();
}
