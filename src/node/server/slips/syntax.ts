import { parse, type AnyNode, type ObjectExpression, type Property } from 'acorn';
import type { CompiledPlugin } from '../../compile/plugin';
import { lineAt } from '../../compile/read-text';
import { Slip } from './slip';

export type NodeOf<Type extends AnyNode['type']> = Extract<AnyNode, { type: Type }>;

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode | null)?.type === 'string';

export const isFunction = (node: AnyNode): boolean => node.type.includes('Function');

/** Visits a node and all below it, but for what is below a node for which `visit` returns `false`. */
export function walk(
  node: AnyNode,
  visit: (node: AnyNode, parent?: AnyNode) => boolean | void,
  parent?: AnyNode,
): void {
  if (visit(node, parent) === false) return;
  for (const value of Object.values(node)) {
    if (isNode(value)) walk(value, visit, node);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) walk(item, visit, node);
  }
}

/** The value of a string that is written out whole. */
export function textOf(node?: AnyNode | null): string | undefined {
  if (node?.type === 'TemplateLiteral' && !node.expressions.length) return node.quasis[0]!.value.raw;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** The name of a variable, of a property, or of the member that is read. */
export function nameOf(node?: AnyNode | null): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  if (node?.type !== 'Property' && node?.type !== 'MemberExpression') return undefined;
  const key = node.type === 'Property' ? node.key : node.property;
  return textOf(key) ?? (node.computed ? undefined : nameOf(key));
}

export const propertiesOf = (node?: AnyNode): Property[] =>
  node?.type === 'ObjectExpression' ? node.properties.filter((entry) => entry.type === 'Property') : [];

export const valueOf = (object: ObjectExpression, key: string): AnyNode | undefined =>
  propertiesOf(object).find((property) => nameOf(property) === key)?.value;

/** The bundler calls a `Spice` that was imported `spice`. */
export const isSpice = (node: AnyNode): boolean => /^(Spice|DDH|spice)\d*$/.test(nameOf(node) ?? '');

/** A compiled script, parsed once for all the checks. */
export class Code {
  readonly text: string;
  readonly #locate: CompiledPlugin['locate'];
  readonly #nodes = new Map<string, AnyNode[]>();

  constructor(
    { script, locate }: Pick<CompiledPlugin, 'script' | 'locate'> = { script: '', locate: () => undefined },
  ) {
    this.text = script;
    this.#locate = locate;
    walk(parse(script, { ecmaVersion: 'latest' }), (node) => {
      const others = this.#nodes.get(node.type);
      if (others) others.push(node);
      else this.#nodes.set(node.type, [node]);
      // The templates, as the compiler wrote them, are most of some scripts.
      return !(node.type === 'CallExpression' && nameOf(node.callee) === '__plugin');
    });
  }

  all<Type extends AnyNode['type']>(type: Type): NodeOf<Type>[] {
    return (this.#nodes.get(type) ?? []) as NodeOf<Type>[];
  }

  /** The calls of `Spice.<method>`, under any of its names. */
  callsOf(method: string): NodeOf<'CallExpression'>[] {
    return this.all('CallExpression').filter(
      ({ callee }) =>
        callee.type === 'MemberExpression' && nameOf(callee) === method && isSpice(callee.object),
    );
  }

  /** Nothing for code that the compiler or an installed package wrote. */
  placeOf(node: AnyNode): ReturnType<CompiledPlugin['locate']> {
    const place = this.#locate(lineAt(this.text, node.start));
    return place && /[\\/]node_modules[\\/]/.test(place.file) ? undefined : place;
  }

  slipAt(node: AnyNode, reason: string): Slip | undefined {
    const place = this.placeOf(node);
    return place && new Slip(place.file, place.line, reason);
  }
}
