import { defineConfig } from 'vitest/config';

// `npm run test:package`. These tests install from the registry and take minutes, so `npm test` leaves them out.
export default defineConfig({
  test: {
    include: ['tests/package/*.slow.ts'],
    setupFiles: 'tests/after-each-file.ts',
    testTimeout: 180_000,
    hookTimeout: 600_000,
    fileParallelism: false,
  },
});
