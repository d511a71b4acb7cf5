// Not `import`: Node would first scan all 9 MB of TypeScript for its exports, which takes most of a second.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export const ts = require('typescript');
export const typescript = require('@rollup/plugin-typescript');
export const { dts } = require('rollup-plugin-dts');
