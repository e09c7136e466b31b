// The main journeys in Firefox. Playwright drives only its own build of it, so Puppeteer does, over WebDriver BiDi.

import { expect, test as base } from '@playwright/test';
import { inflateSync } from 'node:zlib';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../browser.js';

const executablePath = findFirefox();

const test = base.extend({
  tab: async ({ baseURL }, use) => {
    const firefox = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      defaultViewport: { width: 1280, height: 720 },
      extraPrefsFirefox: { 'ui.prefersReducedMotion': 1 }
    });
    const [page, faults] = [await firefox.newPage(), []];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('dialog', (dialog) => dialog.accept());
    await use(helpersFor(page, baseURL));
    await firefox.close();
    expect(faults).toEqual([]);
  }
});

function helpersFor(page, baseURL) {
  const ready = () => page.waitForSelector('html[data-ready]:not(:has([aria-busy=true]))');
  const named = (name) =>
    `::-p-xpath(//button[@aria-label="${name}" or normalize-space()="${name}"])`;
  const text = (selector) =>
    page.evaluate((wanted) => document.querySelector(wanted)?.textContent ?? '', selector);
  return {
    page,
    open: (path) => page.goto(baseURL + path).then(ready),
    reload: () => page.reload().then(ready),
    press: (name) => page.locator(named(name)).click(),
    openMenu: (name) => page.locator(`::-p-xpath(//summary[normalize-space()="${name}"])`).click(),
    expectText: (selector) => expect.poll(async () => (await text(selector)).replace(/\s+/g, ' ')),
    /** Copies the text from a box of its own, and pastes it over all that the paste box holds. */
    async paste(text) {
      const source = await page.evaluateHandle(
        (value) =>
          document.body.appendChild(Object.assign(document.createElement('textarea'), { value })),
        text
      );
      for (const [box, key] of [
        [source, 'c'],
        [await page.$('#paste-box'), 'v']
      ]) {
        await box.focus();
        await box.evaluate((element) => element.select());
        await page.keyboard.down('Control');
        await page.keyboard.press(key);
        await page.keyboard.up('Control');
      }
      await source.evaluate((element) => element.remove());
    },
    async pointIn(selector, across = 0.5, down = 0.5) {
      const { x, y, width, height } = await (await page.waitForSelector(selector)).boundingBox();
      return [x + across * width, y + down * height].map(Math.round);
    }
  };
}

test.skip(!executablePath, 'No Firefox was found.');

test('Firefox: a lesson, and a replay', async ({ tab }) => {
  const { page, open, openMenu, press, expectText } = tab;
  await open('/');
  await page.locator('::-p-xpath(//main//a[contains(., "tutorial")])').click();
  await page.waitForSelector('article [data-view=graph] svg');
  await open('/lessons/thresholds/');
  const before = await page.$eval('figure:has([type=range])', (figure) => figure.textContent);
  await page.focus('figure [type=range]');
  await page.keyboard.press('ArrowLeft');
  await expect
    .poll(() => page.$eval('figure:has([type=range])', (figure) => figure.textContent))
    .not.toBe(before);

  await open('/playground/');
  for (let step = 0; step <= 10; step++) await press('Next step');
  await expectText('.player [role=status]').toContain('estimate straight to');
  await openMenu('Options');
  await press('Last step');
  await expectText('.player [role=status]').toContain('23');
  expect(await page.$$('.player [data-view=graph] [data-vertex]')).toHaveLength(6);
});

test('Firefox: paste, draw, close a bridge, save and reopen', async ({ tab }) => {
  const { page, open, openMenu, reload, press, paste, expectText, pointIn } = tab;
  await open('/playground/');
  await paste('from,to,limit\nMill,Ford,41\nFord,Quay,37');
  await expectText('.result').toContain('from Mill to Quay is 37');

  await openMenu('New');
  await press('Drawing');
  const town = (name) => pointIn(`.graph-card [data-vertex="${name}"]`);
  for (const [name, ...place] of [
    ['A', 0.15, 0.7],
    ['B', 0.5, 0.2],
    ['C', 0.85, 0.7]
  ]) {
    await page.mouse.click(...(await pointIn('.graph-card [data-view=graph]', ...place)));
    await town(name);
  }
  for (const [tail, head, limit] of ['AB9', 'BC8', 'AC3']) {
    await page.mouse.move(...(await town(tail)));
    await page.mouse.down();
    await page.mouse.move(...(await town(head)), { steps: 4 });
    await page.mouse.up();
    await press(limit);
    await press('Add');
  }
  await expectText('.result').toContain('from A to C is 8');
  await press('What if');
  const [b, c] = [await town('B'), await town('C')];
  await page.mouse.click((b[0] + c[0]) >> 1, (b[1] + c[1]) >> 1);
  await expectText('.result').toContain('closed, the greatest capacity from A to C is 3');

  await press('My networks');
  await expectText('dialog ul').toContain('A, B and C');
  await reload();
  await expectText('.result').toContain('from A to C is 3');
  await press('My networks');
  await page.locator('::-p-xpath(//dialog//button[contains(., "Mill")])').click();
  await expectText('.result').toContain('from Mill to Quay is 37');
});

test('Firefox: slides, and their animation', async ({ tab }) => {
  const { page, open, press, expectText } = tab;
  await open('/slides/#matrix=0,5,2;0,0,4;0,0,0&detail=iteration');
  await page.keyboard.press('End');
  await expectText('.slide h2').toContain('p* = 4');
  const slides = 1 + (await page.$eval('[type=range]', ({ max }) => Number(max)));
  const pdf = Buffer.from(await page.pdf({ width: '10in', height: '5.625in' })).toString('latin1');
  // Firefox packs a PDF's page tree into a deflated stream.
  const packed = [...pdf.matchAll(/\/ObjStm[^]*?stream\r?\n([^]*?)endstream/g)];
  const objects = packed.map(([, stream]) => inflateSync(Buffer.from(stream, 'latin1')));
  expect(/\/Count (\d+)/.exec(objects.join('') + pdf)?.[1]).toBe(`${slides}`);
  await page.evaluate(() => {
    HTMLAnchorElement.prototype.click = () => {};
    URL.createObjectURL = (file) => ((window.saved = file), '');
  });
  await press('Animation as GIF');
  await expect.poll(() => page.evaluate(() => window.saved?.size ?? 0)).toBeGreaterThan(20_000);
});
