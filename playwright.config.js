import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/browser.js';

const { executablePath, args } = launchOptions();
/** A page lives for a second or two, which is too short to repay optimising all but its hottest code. */
const SHORT_LIVED =
  '--js-flags=--invocation-count-for-maglev=10000 --invocation-count-for-turbofan=50000 --single-threaded-gc';

export default defineConfig({
  testDir: 'tests/e2e',
  fullyParallel: true,
  // One more than the cores of a small machine, since a test often waits for a frame.
  workers: 3,
  forbidOnly: true,
  reporter: 'dot',
  projects: [
    { name: 'site', testIgnore: 'platforms/**' },
    { name: 'platforms', testDir: 'tests/e2e/platforms' }
  ],
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // The server takes any free port, and the captured name becomes the tests' base address.
  webServer: {
    command: 'node dist/cli/main.js serve --port 0',
    wait: { stdout: /(?<playwright_test_base_url>http:\/\/127\.0\.0\.1:\d+)/ }
  },
  use: {
    launchOptions: { executablePath, args: [...args, SHORT_LIVED] },
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    contextOptions: { reducedMotion: 'reduce' }
  }
});
