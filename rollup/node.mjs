import { configSchema } from './config-schema.mjs';
import { BUNDLED, bundledPackages } from './bundled-packages.mjs';
import { writtenTypes } from './declarations.mjs';
import { library } from './library.mjs';
import { templates } from './templates.mjs';
import { emitTypeScript } from './typescript.mjs';

const isPackage = (id) => !/^(\.|\/|src\/|[A-Z]:|\0?templates:)/.test(id);

const ENTRIES = {
  server: 'src/node/server/index.ts',
  kit: 'src/node/kit/index.ts',
  testing: 'src/node/testing/index.ts',
  rollup: 'src/node/compile/rollup-plugin.ts',
};

export const node = [
  {
    input: {
      cli: 'src/node/cli/index.ts',
      'outline-worker': 'src/node/cli/build/outline-worker.ts',
      'zim-worker': 'src/node/data/zim/worker.ts',
      'kit.browser': 'src/shared/kit/index.ts',
      ...ENTRIES,
    },
    external: (id) => isPackage(id) && !Object.hasOwn(BUNDLED, id.replace('\0bundled/', '')),
    plugins: [
      bundledPackages(),
      templates(),
      emitTypeScript('tsconfig.node.json'),
      library(),
      configSchema(),
    ],
    output: {
      dir: 'dist',
      chunkFileNames: 'node-[name].js',
      banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
    },
  },
];

export const nodeTypes = {
  input: Object.fromEntries(
    Object.entries(ENTRIES).map(([name, file]) => [name, file.replace(/ts$/, 'd.ts')]),
  ),
  external: isPackage,
  plugins: writtenTypes(),
  output: { dir: 'dist', chunkFileNames: 'node-[name].d.ts' },
};
