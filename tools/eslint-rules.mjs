import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { mayNotImport, oneWay } from './eslint-layers.mjs';

const pluginGlobals = Object.fromEntries(
  'Spice DDH DDG Handlebars $ jQuery moment nra nur nrj YAHOO d l rq is_mobile'
    .split(' ')
    .map((name) => [name, 'readonly']),
);

const below = (root, names) => names.split(' ').map((name) => `${root}/${name}`);

const BROWSER = below('src/browser', 'page element loader ddg render view api legacy');
const TOOLS = below('src/node', 'dev testing cli');
const NODE = [...below('src/node', 'compile kit server'), ...TOOLS];
const NOT_NODE = below('src', 'browser gallery');
/** The two providers stand on what a back end is and how it is run, and the rest of the server stands on them. */
const SERVER = [
  ...below(
    'src/node/server',
    'log timeout limits call-path http-error compression env-file backend sentences engine provider',
  ),
  ...below('src/node', 'data perl'),
  ...below(
    'src/node/server',
    'client cache redis proxy slips site show options health metrics service dist draw http',
  ),
];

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
  ...oneWay(BROWSER, below('src', 'node gallery')),
  ...oneWay(NODE, NOT_NODE),
  ...oneWay(SERVER, [...TOOLS, ...NOT_NODE]),
  mayNotImport('src/shared', below('src', 'browser node gallery')),
  mayNotImport('library', ['src']),
);
