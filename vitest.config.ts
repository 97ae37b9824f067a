import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,electron,renderer,scripts,bench,e2e}/**/*.test.{ts,tsx}'],
    // The default leaves a core idle, which on a small machine is half of them.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
