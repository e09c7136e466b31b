// What the journeys do with a browser, whichever drives it.
import { expect } from '@playwright/test';

export function tabOf(driver, baseURL) {
  const { evaluate } = driver;
  const faults = [];
  const poll = (script, ...values) => expect.poll(() => evaluate(script, ...values));

  /** A page's errors are read before it is left. */
  const readFaults = async () =>
    faults.push(...(await evaluate(() => window.faults?.splice(0) ?? [])));

  /** Puppeteer takes a page's write to its own address for the end of a load, so this waits for a new page itself. */
  async function arrive(go) {
    await readFaults();
    await evaluate(() => void (window.isLeft = true));
    await go();
    const isReady = () =>
      !window.isLeft && !!document.querySelector('html[data-ready]:not(:has([aria-busy=true]))');
    // A script that runs while one page gives way to the next is refused, and is tried again.
    await expect(async () => expect(await evaluate(isReady)).toBe(true)).toPass({
      timeout: 20_000
    });
    await evaluate(() => {
      window.faults = [];
      addEventListener('error', ({ message }) => window.faults.push(message));
      addEventListener('unhandledrejection', ({ reason }) => window.faults.push(`${reason}`));
      // A download is kept in the page, where a test can read it.
      const click = HTMLAnchorElement.prototype.click;
      const createObjectURL = URL.createObjectURL;
      let latest;
      URL.createObjectURL = (file) => createObjectURL((latest = file));
      HTMLAnchorElement.prototype.click = function () {
        if (this.download) window.saved = latest;
        else click.call(this);
      };
    });
  }

  /** A point in the first visible element that matches, and has these words if any are given. */
  async function pointIn(selector, { words, across = 0.5, down = 0.5 } = {}) {
    let point;
    const find = (selector, words, across, down) => {
      const element = [...document.querySelectorAll(selector)].find(
        (each) =>
          each.getClientRects().length &&
          (!words ||
            [each.ariaLabel, each.textContent.trim()].some((name) => new RegExp(words).test(name)))
      );
      element?.scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = element?.getClientRects()[0] ?? {};
      return element && [x + across * width, y + down * height].map(Math.round);
    };
    await expect
      .poll(async () => (point = await evaluate(find, selector, words ?? '', across, down)), {
        message: words ?? selector
      })
      .toBeTruthy();
    return point;
  }

  const click = async (selector, words) => driver.drag(await pointIn(selector, { words }));

  return {
    ...driver,
    poll,
    pointIn,
    click,
    open: (path) => arrive(() => driver.goto(baseURL + path)),
    reload: () => arrive(driver.reload),
    press: (name) => click('button', `^${name}$`),
    openMenu: (name) => click('summary', `^${name}$`),
    focus: (selector) => evaluate((selector) => document.querySelector(selector).focus(), selector),
    expectText: (selector) =>
      poll(
        (selector) => document.querySelector(selector)?.textContent.replace(/\s+/g, ' ') ?? '',
        selector
      ),
    /** Copies the text from a box of its own, and pastes it over all that another box holds. */
    async paste(selector, text) {
      await evaluate((value) => {
        const source = Object.assign(document.createElement('textarea'), { id: 'source', value });
        document.body.appendChild(source);
      }, text);
      for (const [box, key] of [
        ['#source', 'c'],
        [selector, 'v']
      ]) {
        await evaluate((box) => {
          document.querySelector(box).focus();
          document.querySelector(box).select();
        }, box);
        await driver.key(key, { withControl: true });
      }
      await evaluate(() => document.querySelector('#source').remove());
    },
    /** Presses a button, and gives the file that it saves. */
    async saved(name) {
      await evaluate(() => void (window.saved = undefined));
      await this.press(name);
      await expect.poll(() => evaluate(() => !!window.saved), { timeout: 90_000 }).toBe(true);
      const address = await evaluate(
        () =>
          new Promise((resolve) => {
            const reader = Object.assign(new FileReader(), {
              onload: () => resolve(reader.result)
            });
            reader.readAsDataURL(window.saved);
          })
      );
      return Buffer.from(address.split(',')[1], 'base64');
    },
    faults: () => readFaults().then(() => faults)
  };
}
