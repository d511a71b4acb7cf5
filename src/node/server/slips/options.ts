// Options of `Spice.add` that the runtime ignores, with at most a line in the browser's console.
import type { AnyNode, Property } from 'acorn';
import { lineAt } from '../../compile/read-text';
import {
  GROUP_NAMES,
  OPTION_NAMES,
  TEMPLATE_KEYS,
  VARIANT_VALUES,
  VIEW_NAMES,
} from '../../../shared/runtime-names';
import { nearMiss, offer, Slip, type Subject } from './slip';
import { nameOf, propertiesOf, textOf, type Code } from './syntax';

type Finding = [node: AnyNode, reason: string];

const GROUP_IN_A_BACKEND = /\btemplates['"]?\s*:\s*\{[^{}]*?\bgroup['"]?\s*:\s*['"`](\w+)['"`]/g;

const noSuch = (what: string, given: string, known: string[]): string =>
  `there is no ${what} "${given}".${offer(given, known)}`;

/** The strings that a value may be, as far as they are written out. */
const branchesOf = (node: AnyNode): AnyNode[] =>
  node.type === 'ConditionalExpression' ? [node.consequent, node.alternate].flatMap(branchesOf) : [node];

function* unknownValue({ value }: Property, what: string, known: string[]): Generator<Finding> {
  for (const node of branchesOf(value)) {
    const given = textOf(node);
    if (given && !known.includes(given)) yield [node, noSuch(what, given, known)];
  }
}

/** Plugins may carry keys of their own, so only one that is close to ours is a slip. */
function* misspeltKey(property: Property, known: string[]): Generator<Finding> {
  const key = nameOf(property) ?? '';
  const hint = nearMiss(key, known);
  if (hint) yield [property, `there is no option "${key}".${hint}`];
}

function* inVariants(variants: AnyNode): Generator<Finding> {
  const names = Object.keys(VARIANT_VALUES);
  for (const property of propertiesOf(variants)) {
    const name = nameOf(property);
    if (!name) continue;
    if (names.includes(name)) yield* unknownValue(property, `${name} variant`, VARIANT_VALUES[name]!);
    else yield [property, noSuch('variant', name, names)];
  }
}

function* inTemplates(templates: AnyNode): Generator<Finding> {
  for (const property of propertiesOf(templates)) {
    yield* misspeltKey(property, TEMPLATE_KEYS);
    if (nameOf(property) === 'group') yield* unknownValue(property, 'template group', GROUP_NAMES);
    if (nameOf(property) === 'variants') yield* inVariants(property.value);
  }
}

/** The objects that are passed to `Spice.add`, and those that look made for it or for a Goodie's `build`. */
function optionObjects(script: Code): Set<AnyNode | undefined> {
  const passed = script.callsOf('add').map((call) => call.arguments[0]);
  const withTemplates = script
    .all('ObjectExpression')
    .filter((object) => propertiesOf(object).some((property) => nameOf(property) === 'templates'));
  return new Set([...passed, ...withTemplates]);
}

function* inOptions(options?: AnyNode): Generator<Finding> {
  for (const property of propertiesOf(options)) {
    const key = nameOf(property);
    yield* misspeltKey(property, OPTION_NAMES);
    if (key === 'templates') yield* inTemplates(property.value);
    if (key === 'view') yield* unknownValue(property, 'view', VIEW_NAMES);
  }
}

export function* misspeltOptions({ script }: Subject) {
  for (const options of optionObjects(script)) {
    for (const [node, reason] of inOptions(options)) yield script.slipAt(node, reason);
  }
}

export function* misspeltGoodieGroup({ folder, backendText = '' }: Subject) {
  for (const { 0: written, 1: group = '', index } of backendText.matchAll(GROUP_IN_A_BACKEND)) {
    if (GROUP_NAMES.includes(group)) continue;
    const line = lineAt(backendText, index + written.length);
    yield new Slip(folder.backend!, line, noSuch('template group', group, GROUP_NAMES));
  }
}
