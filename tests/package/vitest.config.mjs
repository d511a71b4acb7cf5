import { defineConfig } from 'vitest/config';

// `npm run test:package`. These tests install from the registry and take minutes, so `npm test` leaves them out.
if (!process.env.NODE_LTS) console.warn('Skipping the tests on the current LTS: set NODE_LTS to its `node`.');

export default defineConfig({
  test: {
    include: ['tests/package/*.slow.ts'],
    globalSetup: 'tests/package/set-up.ts',
    setupFiles: 'tests/after-each-file.ts',
    testTimeout: 300_000,
    hookTimeout: 600_000,
    // An install or a build seldom keeps two cores busy.
    maxWorkers: 2,
  },
});
