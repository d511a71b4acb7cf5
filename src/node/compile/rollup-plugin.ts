import { readText } from './read-text';
import { precompileTemplate } from '../../shared/link/template';

/** The part of a Rollup or Vite plugin that this one has. */
export interface TemplatesPlugin {
  name: string;
  load(
    this: { addWatchFile(file: string): void },
    id: string,
  ): { code: string; map: { mappings: '' } } | null;
}

/**
 * A Rollup and Vite plugin: importing a `.handlebars` file gives a template for `Spice.add`, precompiled.
 *
 * @example
 * export default { plugins: [spiceTemplates()] };
 */
export function spiceTemplates(): TemplatesPlugin {
  return {
    name: 'spice-templates',
    load(id) {
      if (!id.endsWith('.handlebars') || id.startsWith('\0')) return null;
      this.addWatchFile(id);
      const specification = precompileTemplate(readText(id), id);
      return {
        code: `import { Spice } from 'spice-runtime';\nexport default Spice.template(${specification});\n`,
        map: { mappings: '' },
      };
    },
  };
}
