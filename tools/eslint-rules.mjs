import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const pluginGlobals = Object.fromEntries(
  'Spice DDH DDG Handlebars $ jQuery moment nra nur nrj YAHOO d l rq is_mobile'
    .split(' ')
    .map((name) => [name, 'readonly']),
);

const mayNotImport = (folder, others) => ({
  files: [`${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: others.map((other) => `**/${other}/*`) }] },
});

/** Each of `layers` may import only those before it, and nothing from `outside`. */
const oneWay = (root, layers, outside) =>
  layers.map((layer, index) => mayNotImport(`${root}/${layer}`, [...layers.slice(index + 1), ...outside]));

export default defineConfig(
  globalIgnores(['dist', '.cache', 'test-results', 'playwright-report', 'tests/release/*/built']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['examples/**', 'library/**', 'tests/**', 'bench/**'],
    languageOptions: { globals: pluginGlobals },
  },
  {
    files: ['examples/**', 'library/**', 'tests/release/**'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^ddg_spice_' }] },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  ...oneWay(
    'src/browser',
    ['page', 'element', 'loader', 'ddg', 'render', 'view', 'api', 'legacy'],
    ['node', 'gallery'],
  ),
  ...oneWay('src/node', ['compile', 'kit', 'server', 'dev', 'testing', 'cli'], ['browser', 'gallery']),
  mayNotImport('src/shared', ['browser', 'node', 'gallery']),
  mayNotImport('library', ['src']),
);
