import { defineConfig } from 'vitest/config';
import { factories } from './rollup/factories.mjs';
import { templates } from './rollup/templates.mjs';

export default defineConfig({
  plugins: [factories(), templates()],
  test: {
    include: ['tests/**/*.test.ts'],
    testTimeout: 30_000,
    hookTimeout: 30_000,
    // The default leaves a core free, which on two is half the machine.
    maxWorkers: '100%',
  },
});
