import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/browser.js';

export default defineConfig({
  testDir: 'tests/e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: 'dot',
  globalTeardown: './tests/browser.js',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // The server takes any free port, and the captured name becomes the tests' base address.
  webServer: {
    command: 'node dist/cli/main.js serve --port 0',
    wait: { stdout: /(?<playwright_test_base_url>http:\/\/127\.0\.0\.1:\d+)/ }
  },
  use: {
    launchOptions: launchOptions(),
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    contextOptions: { reducedMotion: 'reduce' }
  }
});
