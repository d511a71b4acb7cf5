import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { factories } from './rollup/factories.mjs';
import { templates } from './rollup/templates.mjs';

/** It fakes the timers, and undici keeps one for the whole process. */
const ALONE = ['tests/node/server/connect-timeout.test.ts'];

export default defineConfig({
  plugins: [factories(), templates()],
  resolve: {
    alias: { 'spice-runtime/kit': fileURLToPath(new URL('src/node/kit/index.ts', import.meta.url)) },
  },
  test: {
    setupFiles: 'tests/after-each-file.ts',
    testTimeout: 30_000,
    hookTimeout: 30_000,
    // The default leaves a core free, which on two is half the machine.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: { name: 'together', include: ['tests/**/*.test.ts'], exclude: ALONE, isolate: false },
      },
      { extends: true, test: { name: 'alone', include: ALONE } },
    ],
  },
});
