import { readPackageFile } from './package-files.mjs';

const FILES = {
  jquery: 'jquery/dist/jquery.js',
  dompurify: 'dompurify/dist/purify.js',
  moment: 'moment/moment.js',
  mathjs: 'mathjs/lib/browser/math.js',
};

/**
 * `import load from 'factory:jquery'` gives a function that evaluates the library, as it was published, each time
 * that it is called. The library sees a module loader of its own, so it sets no global and registers nothing with
 * the host page's.
 */
export const factories = () => ({
  name: 'factories',
  resolveId: (id) => (id.startsWith('factory:') ? `\0${id}` : null),
  load: (id) =>
    id.startsWith('\0factory:')
      ? `export default function () {
          var exports = {}, module = { exports }, define, require;
          ${readPackageFile(FILES[id.split(':')[1]])}
          return module.exports;
        }`
      : null,
});
