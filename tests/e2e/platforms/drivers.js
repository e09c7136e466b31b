// Playwright drives only its own builds of Firefox and WebKit. These drive the system's, behind one small interface.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import puppeteer from 'puppeteer-core';
import { Builder, Key } from 'selenium-webdriver';
import { DriverService } from 'selenium-webdriver/remote/index.js';
import { findFirefox, findWebKit } from '../../browser.js';

const [WIDTH, HEIGHT] = [1280, 720];

/** Puppeteer, over WebDriver BiDi. */
async function firefox(executablePath) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: WIDTH, height: HEIGHT },
    extraPrefsFirefox: { 'ui.prefersReducedMotion': 1 }
  });
  const page = await browser.newPage();
  page.on('dialog', (dialog) => dialog.accept());
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (script, ...values) => page.evaluate(script, ...values),
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      if (to) await page.mouse.move(...to, { steps: 4 });
      await page.mouse.up();
    },
    async key(key, { withControl } = {}) {
      if (withControl) await page.keyboard.down('Control');
      await page.keyboard.press(key);
      if (withControl) await page.keyboard.up('Control');
    },
    pdf: (options) => page.pdf(options),
    close: () => browser.close()
  };
}

const KEYS = { ArrowLeft: Key.ARROW_LEFT, ArrowUp: Key.ARROW_UP, End: Key.END };

/** Selenium, with WebKitGTK's own driver. Its browser has no headless mode, so it gets a virtual screen. */
async function webKit({ driver: executable, browser: binary, screen }) {
  const xvfb = spawn(
    screen,
    ['-displayfd', '1', '-screen', '0', '1400x900x24', '-nolisten', 'tcp'],
    {
      stdio: ['ignore', 'pipe', 'ignore']
    }
  );
  const DISPLAY = `:${`${await once(xvfb.stdout, 'data')}`.trim()}`;
  const service = new DriverService.Builder(executable)
    .setHostname('127.0.0.1')
    .setEnvironment({ ...process.env, DISPLAY, GDK_BACKEND: 'x11' })
    .build();
  const stop = () => service.kill().then(() => xvfb.kill());
  const driver = await service
    .start()
    .then((url) =>
      new Builder()
        .disableEnvironmentOverrides()
        .usingServer(url)
        .withCapabilities({
          browserName: 'MiniBrowser',
          unhandledPromptBehavior: 'accept',
          'webkitgtk:browserOptions': {
            binary,
            args: ['--automation', `--geometry=${WIDTH}x${HEIGHT + 60}`]
          }
        })
        .build()
    )
    .catch((error) => stop().then(() => Promise.reject(error)));
  const at = ([x, y]) => ({ x, y, duration: 0 });
  return {
    goto: (url) => driver.get(url),
    reload: () => driver.navigate().refresh(),
    evaluate: (script, ...values) => driver.executeScript(script, ...values),
    drag(from, to) {
      const actions = driver.actions().move(at(from)).press();
      for (const share of to ? [0.5, 1] : [])
        actions.move(at(from.map((start, axis) => Math.round(start + share * (to[axis] - start)))));
      return actions.release().perform();
    },
    key(key, { withControl } = {}) {
      const actions = driver.actions();
      if (withControl) actions.keyDown(Key.CONTROL);
      actions.sendKeys(KEYS[key] ?? key);
      return (withControl ? actions.keyUp(Key.CONTROL) : actions).perform();
    },
    close: () => driver.quit().finally(stop)
  };
}

/** Each browser's launcher, or nothing if it is not installed. */
export const drivers = Object.fromEntries(
  [
    ['Firefox', findFirefox(), firefox],
    ['WebKit', findWebKit(), webKit]
  ].map(([name, found, launch]) => [name, found && (() => launch(found))])
);
