// Files that the compiler passes over, and those that a script looks for in vain.
import { existsSync, readdirSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import type { PluginFolder } from '../../compile/find-plugins';
import { readText } from '../../compile/read-text';
import { suggest } from '../../../shared/suggest';
import { nearMiss, Slip, type Subject } from './slip';
import { isSpice, nameOf, type Code, type NodeOf } from './syntax';

const NOT_OUR_STYLESHEET = /\.(css|scss|sass|less|styl)$/i;
const NOT_OUR_TEMPLATE = /\.(hbs?|handlebars?|mustache)(\.html|\.txt)?$/i;

/** A Perl module may have no folder. */
const filesIn = (dir: string): string[] =>
  existsSync(dir) ? readdirSync(dir).filter((file) => !/^[._]/.test(file)) : [];
const stemOf = (file: string): string => file.replace(/\..*/, '');

/** A file that the plugin names is one that it loads in its own way. */
const isNamed = (file: string, { script, backendText, folder }: Subject): boolean =>
  [script.text, backendText, folder.stylesheet && readText(folder.stylesheet)].some((text) =>
    text?.includes(file),
  );

export function* missingScript({ folder, backend }: Subject) {
  if (backend?.kind !== 'spice' || !backend.isAsked || backend.shows || folder.script || folder.parent)
    return;
  const reason = `this plugin has no script and no "show", so nothing will show its answers. Add ${folder.name}.js.`;
  yield new Slip(folder.backend ?? folder.dir, undefined, reason);
}

export function* misnamedStylesheets(subject: Subject) {
  const { folder, backendText } = subject;
  // A Goodie whose back end we cannot read may put the file in its answer.
  if (folder.kind === 'goodie' && backendText === undefined) return;
  for (const file of filesIn(folder.dir).filter((file) => NOT_OUR_STYLESHEET.test(file))) {
    const path = join(folder.dir, file);
    const isCss = parse(file).ext.toLowerCase() === '.css';
    // Beside a stylesheet, a Sass file is its source.
    if (path === folder.stylesheet || (folder.stylesheet && !isCss) || isNamed(file, subject)) continue;
    const own = folder.stylesheet ? basename(folder.stylesheet) : `${folder.name}.css`;
    const fix = folder.stylesheet ? 'Move its rules into' : isCss ? 'Rename it to' : 'Compile it to';
    yield new Slip(path, 1, `this stylesheet is never loaded. ${fix} ${own}.`);
  }
}

const templateNames = ({ templates, parent }: PluginFolder): string[] =>
  [...templates, ...(parent?.templates ?? [])].map((file) => basename(file, '.handlebars'));

const strayTemplates = (folder: PluginFolder): string[] =>
  filesIn(folder.dir).filter((file) => NOT_OUR_TEMPLATE.test(file) && !file.endsWith('.handlebars'));

export function* misnamedTemplates(subject: Subject) {
  const { folder } = subject;
  for (const file of strayTemplates(folder)) {
    if (isNamed(file, subject) || templateNames(folder).includes(stemOf(file))) continue;
    const reason = `this template is never compiled. Rename it to ${stemOf(file)}.handlebars.`;
    yield new Slip(join(folder.dir, file), 1, reason);
  }
}

/** Each `Spice.<namespace>.<member>`. */
export function* namespaceMembers(script: Code, nodes = script.all('MemberExpression')) {
  for (const node of nodes) {
    const { object } = node;
    if (object.type !== 'MemberExpression' || !isSpice(object.object)) continue;
    const [namespace, member] = [nameOf(object), nameOf(node)];
    if (namespace && member) yield { node, namespace, member };
  }
}

export const assignedMembers = (script: Code): NodeOf<'MemberExpression'>[] =>
  script
    .all('AssignmentExpression')
    .map(({ left }) => left)
    .filter((left) => left.type === 'MemberExpression');

/** A template that is not there is `undefined`, which the runtime cannot tell from an option that was left out. */
export function* missingTemplates({ folder, script }: Subject) {
  const templates = templateNames(folder);
  const defined = [...assignedMembers(script), ...script.all('Property').filter(({ value }) => isOwn(value))];
  const known = [...templates, ...defined.map(nameOf), ...strayTemplates(folder).map(stemOf)];
  const options = new Set<unknown>(script.all('Property').map(({ value }) => value));
  for (const { node, namespace, member } of namespaceMembers(script)) {
    if (namespace !== folder.name) {
      const isSlip = templates.includes(member) && nearMiss(namespace, [folder.name]);
      if (isSlip)
        yield script.slipAt(node, `this plugin's templates are in Spice.${folder.name}. Write that.`);
    } else if (!known.includes(member)) {
      const fix = suggest(member, templates, 2) || (options.has(node) && ' Put it beside the script.');
      if (fix) yield script.slipAt(node, `there is no ${member}.handlebars.${fix}`);
    }
  }
}

/** As in `Spice.tides = { format() {} }`, and unlike `{ content: Spice.tides.content }`. */
const isOwn = ({ type }: { type: string }): boolean => type !== 'MemberExpression';
