import { defineConfig } from '@playwright/test';

export default defineConfig({
  projects: [
    // Packs, installs and runs what users would get. `npm test -- --shipping` includes it.
    { name: 'shipping', testDir: 'e2e/shipping', timeout: 900_000 },
    { name: 'app', testDir: 'e2e/app' },
  ],
  testMatch: '*.spec.ts',
  // Runs of different builds must not clear each other's results.
  outputDir: `test-results/${process.env.METHODSCOPE_OUT || 'dist'}`,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
