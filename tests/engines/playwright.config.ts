import { defineConfig } from '@playwright/test';

// Playwright only runs the tests here: the browsers are the system's own, started by drivers.js.
export default defineConfig({
  testDir: '.',
  testMatch: '*.spec.ts',
  outputDir: '../../test-results/engines',
  forbidOnly: !!process.env.CI,
  workers: 1,
  timeout: 180_000,
  reporter: 'list',
});
