import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { readPackageFile } from './package-files.mjs';

const FILES = {
  jquery: 'jquery/dist/jquery.js',
  dompurify: 'dompurify/dist/purify.js',
  moment: 'moment/moment.js',
  mathjs: 'mathjs/lib/browser/math.js',
};

/** Handlebars' ES source bundles to half the size of its own build. */
async function bundleHandlebars() {
  const bundle = await rollup({ input: 'handlebars/lib/handlebars.runtime.js', plugins: [nodeResolve()] });
  const { output } = await bundle.generate({ format: 'cjs' });
  // It reads the global `Handlebars` as it starts, which would lead back to it.
  return `const globalThis = {};${output[0].code}`;
}

let handlebars;

const sourceOf = (name) =>
  name === 'handlebars' ? (handlebars ??= bundleHandlebars()) : readPackageFile(FILES[name]);

/**
 * `import load from 'factory:jquery'` gives a function that evaluates the library, as it was published, each time
 * that it is called. The library sees a module loader of its own, so it sets no global and registers nothing with
 * the host page's.
 */
export const factories = () => ({
  name: 'factories',
  resolveId: (id) => (id.startsWith('factory:') ? `\0${id}` : null),
  load: async (id) =>
    id.startsWith('\0factory:')
      ? `export default function () {
          var exports = {}, module = { exports }, define, require;
          ${await sourceOf(id.split(':')[1])}
          return module.exports;
        }`
      : null,
});
