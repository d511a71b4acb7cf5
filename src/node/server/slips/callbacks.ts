import type { AnyNode } from 'acorn';
import { suggest } from '../../../shared/suggest';
import { callbackName } from '../call-path';
import { assignedMembers, namespaceMembers } from './files';
import { nearMiss, Slip, type Subject } from './slip';
import { nameOf, textOf, type Code } from './syntax';

const HOOKS = ['build', 'build_async'];

interface Mention {
  node: AnyNode;
  name: string;
}

/** The names and strings that look like a callback's. */
function mentionsIn(script: Code, wanted: string): Mention[] {
  const nodes = [...script.all('Identifier'), ...script.all('Literal'), ...script.all('TemplateElement')];
  const looksLikeOne = (name: string) =>
    /^ddg_?spice/i.test(name) || (Math.abs(name.length - wanted.length) <= 2 && suggest(name, [wanted], 2));
  return nodes
    .map((node) => ({
      node,
      name: node.type === 'TemplateElement' ? node.value.raw : (nameOf(node) ?? textOf(node) ?? ''),
    }))
    .filter(({ node, name }) => looksLikeOne(name) && script.placeOf(node));
}

/** The compiler puts a top-level or exported callback on an object. One that is on none, and is not called, is lost. */
function isReachable(script: Code, name: string): boolean {
  const uses = [
    ...script.all('MemberExpression'),
    ...script.all('Property'),
    ...script.all('AssignmentExpression').map(({ left }) => left),
    ...script.all('CallExpression').flatMap((call) => [call.callee, ...call.arguments]),
  ];
  return uses.some((node) => (nameOf(node) ?? textOf(node)) === name);
}

const rename = (script: Code, { node, name }: Mention, wanted: string) =>
  script.slipAt(node, `this has ${name}, but the response goes to ${wanted}. Rename the function.`);

export function* wrongCallback({ folder, script, backend }: Subject) {
  if (!folder.script || backend?.kind === 'goodie' || backend?.call || backend?.shows) return;
  const wanted = callbackName(folder.path);
  const others = backend?.endpoints.flatMap(({ key }) =>
    key ? callbackName(folder.path.replace(/[^/]+$/, key)) : [],
  );
  const mentions = mentionsIn(script, wanted);
  const strangers = mentions.filter(({ name }) => name !== wanted && !others?.includes(name));
  for (const other of others?.filter((other) => !mentions.some(({ name }) => name === other)) ?? []) {
    const misspelt = strangers.find(({ name }) => nearMiss(name, [other]));
    if (misspelt) yield rename(script, misspelt, other);
  }

  const own = mentions.find(({ name }) => name === wanted);
  if (own && !isReachable(script, wanted)) {
    const fix = 'Declare it at the top level of the script, or export it from there.';
    yield script.slipAt(own.node, `the response cannot reach ${wanted} in here. ${fix}`);
  }
  // A script may work the name out from its start, and `{{callback}}_$2` adds to its end.
  const mayBeIt = ({ node, name }: Mention) =>
    name.startsWith(`${wanted}_`) || (node.type !== 'Identifier' && wanted.startsWith(name));
  if (own || mentions.some(mayBeIt)) return;

  const isCalled = Boolean(backend?.isAsked);
  const misspelt = strangers.find(({ name }) => nearMiss(name, [wanted])) ?? (isCalled && strangers[0]);
  if (misspelt) yield rename(script, misspelt, wanted);
  else if (isCalled && backend?.call_type !== 'self')
    yield new Slip(folder.script, 1, `the response goes to ${wanted}, which is not here. Add that function.`);
}

/** A Goodie's script is run through `DDH.<id>.build`. */
export function* wrongHook({ folder, script, backend, backendText }: Subject) {
  if ((backend?.kind ?? folder.kind) !== 'goodie') return;
  for (const { node, namespace, member } of namespaceMembers(script, assignedMembers(script))) {
    const hint = nearMiss(member, HOOKS);
    if (hint) yield script.slipAt(node, `nothing calls ${member}.${hint}`);
    const isOtherId = backendText !== undefined && namespace !== folder.name && !/\bid\b/.test(backendText);
    if (isOtherId && HOOKS.includes(member))
      yield script.slipAt(node, `no answer has the id "${namespace}". Write DDH.${folder.name}.${member}.`);
  }
}
