import type { Example, Problem } from '../../shared/gallery-protocol';
import { suggest } from '../../shared/suggest';

/** A template that is not there is `undefined`, which the runtime cannot tell from an option that was left out. */
export function missingTemplates({ plugins, files }: Example): Problem[] {
  return plugins.flatMap(({ name, files: paths }) => {
    const own = files.filter(({ path }) => paths.includes(path));
    const templates = own.flatMap(({ role, path }) =>
      role === 'template' ? path.replace(/^.*\/|\.handlebars$/g, '') : [],
    );
    const asOption = new RegExp(String.raw`:\s*(?:Spice|DDH)\.${name}\.(\w+)\s*[,}\n]`, 'g');
    return own.flatMap(({ role, path, text }) =>
      [...(role === 'script' ? text.matchAll(asOption) : [])].flatMap(({ 1: member = '', index }) => {
        if (templates.includes(member) || new RegExp(String.raw`\b${member}\s*[=(]`).test(text)) return [];
        const message = `there is no ${member}.handlebars.${suggest(member, templates, 2)}`;
        return { file: path, line: text.slice(0, index).split('\n').length, message };
      }),
    );
  });
}
