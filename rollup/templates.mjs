import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import Handlebars from 'handlebars';
import { templateCode } from './template-code.mjs';

/** Each module's folders below `templates/`. The loader fetches the second only for an answer that needs it. */
const MODULES = {
  '\0templates:built-in': ['cards', 'tiles', 'parts'],
  '\0templates:views': ['views'],
};

/** Line breaks and indentation in these files are for their readers, and are not part of the output. */
const parse = (file) =>
  Handlebars.parseWithoutProcessing(readFileSync(file, 'utf8').replace(/\r?\n\s*/g, ''));

const filesIn = (folder) =>
  readdirSync(join('templates', folder))
    .filter((file) => file.endsWith('.handlebars'))
    .map((file) => join('templates', folder, file));

/** `import createTemplates from 'templates:built-in'` gives those files, precompiled. */
export const templates = () => ({
  name: 'templates',
  resolveId: (id) => (MODULES[`\0${id}`] ? `\0${id}` : null),
  load(id) {
    if (!id.startsWith('\0templates:')) return null;
    const files = MODULES[id].flatMap(filesIn).sort();
    const entries = files.map((file) => {
      this.addWatchFile(file);
      return `${basename(file, '.handlebars')}: ${templateCode(parse(file))}`;
    });
    return `export default (escape, helper, templates) => ({${entries.join(',\n')}});`;
  },
});
