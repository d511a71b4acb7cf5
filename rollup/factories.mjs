import { parse } from 'acorn';
import { bundleHandlebars, trimPurify } from './libraries.mjs';
import { readPackageFile } from './package-files.mjs';

/** The function that a UMD build's wrapper calls. */
function umdFactory(source) {
  const { body } = parse(source, { ecmaVersion: 'latest' });
  const { start, end } = body.find(({ expression }) => expression?.arguments).expression.arguments.at(-1);
  return source.slice(start, end);
}

const FACTORIES = {
  jquery: () => umdFactory(readPackageFile('jquery/dist/jquery.js')),
  dompurify: () => umdFactory(trimPurify(readPackageFile('dompurify/dist/purify.js'))),
  moment: () => umdFactory(readPackageFile('moment/moment.js')),
  handlebars: async () => `function () { ${await bundleHandlebars()}; return create; }`,
};

/**
 * `import load from 'factory:jquery'` gives a function that evaluates the library when it is called. The library
 * sees no module loader, so it registers nothing with the host page's.
 */
export const factories = () => ({
  name: 'factories',
  resolveId: (id) => (id.startsWith('factory:') ? `\0${id}` : null),
  async load(id) {
    if (!id.startsWith('\0factory:')) return null;
    return `var define, module, require;\nexport default ${await FACTORIES[id.split(':')[1]]()}`;
  },
});
