import { defineConfig } from '@playwright/test';
import { launchOptions } from './test/support/chromium.js';

export default defineConfig({
  testDir: 'test/browser',
  globalSetup: './test/support/shared-site.js',
  workers: Number(process.env.BROWSER_WORKERS ?? 2),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    launchOptions,
    actionTimeout: 15_000,
    viewport: { width: 1280, height: 800 },
    // The specs about playing offline allow it; elsewhere it would only fetch files in the background.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
  },
});
