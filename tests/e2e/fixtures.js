import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { BLANK, cachingProxy, sharedTab } from './shared-tab.js';

export { expect };

/** The browser's own remarks. The last comes from a timer, and some versions make it of any cached font, used or not. */
const NOT_OURS =
  /^(Failed to load|Service Worker registration blocked|The resource \S+\.woff2 was preloaded)/;

/** Every test also fails if its page throws, logs an error or a warning, or asks another site for anything. */
async function watched(page, use) {
  const faults = [];
  const listeners = Object.entries({
    pageerror: (error) => faults.push(error.message),
    console(message) {
      const isOurs = !NOT_OURS.test(message.text());
      if (isOurs && ['error', 'warning'].includes(message.type())) faults.push(message.text());
    },
    request(request) {
      if (!/^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
    }
  });
  for (const listener of listeners) page.on(...listener);
  await use(page);
  for (const listener of listeners) page.off(...listener);
  expect(faults).toEqual([]);
}

/** A test in a browser that has never seen the site, and with which it may tamper. */
export const isolatedTest = base.extend({ page: ({ page }, use) => watched(page, use) });

/** A test in the worker's shared tab, unless its options are ones that an open tab cannot take on. */
export const test = base.extend({
  worker: [
    async ({ browser }, use) => {
      const proxy = await cachingProxy(process.env.PLAYWRIGHT_TEST_BASE_URL);
      await use({ origin: proxy.url, newTab: () => sharedTab(browser, proxy.url) });
      proxy.stop();
    },
    { scope: 'worker' }
  ],
  baseURL: ({ worker }, use) => use(worker.origin),
  async page(
    { browser, worker, viewport, colorScheme, hasTouch, isMobile, javaScriptEnabled },
    use
  ) {
    if (hasTouch || isMobile || !javaScriptEnabled) {
      const context = await browser.newContext();
      await watched(await context.newPage(), use);
      return context.close();
    }
    const tab = (worker.tab ??= await worker.newTab());
    await tab.page.setViewportSize(viewport);
    await tab.page.emulateMedia({
      colorScheme,
      reducedMotion: 'reduce',
      forcedColors: 'none',
      media: null
    });
    await watched(tab.page, use);
    if (await tab.empty()) return;
    await tab.close();
    worker.tab = undefined;
  },
  context: ({ page }, use) => use(page.context()),
  /** Makes the shared tab somebody else's, with nothing stored. It costs far less than a second browser. */
  forgetAll: ({ worker }, use) => use(() => expect.poll(() => worker.tab.empty()).toBe(true))
});

export const TABLE_1 =
  '0,1,16,5,22,9;12,0,22,23,27,3;23,18,0,14,24,29;4,8,30,0,7,25;20,28,2,13,0,17;6,15,26,11,19,0';

/** Waits for an answer beside the picture, and for the question if `ends` is given. */
export async function expectAnswer(page, answer, ends) {
  await expect(result(page).locator('[data-answer]')).toHaveText(`${answer}`);
  if (ends) await expect(result(page)).toContainText(ends);
}

export const ready = (page) =>
  page.locator('html[data-ready]:not(:has([aria-busy=true]))').waitFor();

/**
 * An accessibility scan. It runs in the page itself, as it may where there are no frames, and describes only what fails.
 * A document that has been scanned before has the scanner already.
 */
export const axe = (page, isAgain = false) =>
  new AxeBuilder({ page, axeSource: isAgain ? ';' : undefined })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] });

/** An empty page that shares the site's storage. */
export const openBlank = (page) => page.goto(BLANK);

export async function open(page, path) {
  await page.goto(path);
  await ready(page);
}

/** Waits until the page has heard of every scroll so far, which it does once a frame. */
export const settled = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
  );

/** Opens an example with its replay just pinned, so that no click has to scroll to a button first. */
export async function openPinned(page, lesson) {
  await open(page, `/lessons/${lesson}`);
  await page.locator('.walkthrough').evaluate((element) => element.scrollIntoView());
  await settled(page);
}

export const button = (scope, name) =>
  scope.getByRole('button', { name, exact: typeof name === 'string' });
export const slider = (scope, name = 'Step') => scope.getByRole('slider', { name, exact: true });
export const result = (page) => page.getByRole('region', { name: 'Result' });
export const explanation = (page) => page.getByRole('region', { name: 'Routes and proof' });
export const pasteBox = (page) => page.getByRole('textbox', { name: 'Paste a matrix' });
export const replay = (page) => page.getByRole('group', { name: /^Replay from/ });
export const graphCard = (page) => page.locator('.graph-card');
export const view = (page, name) => replay(page).locator(`[data-view=${name}]`);
export const cell = (scope, row, column) =>
  scope
    .locator('[data-view=matrix] tbody tr')
    .nth(row - 1)
    .locator('td')
    .nth(column - 1);

/** Opens a menu, unless it is open, and gives it. */
export async function menu(scope, name) {
  const summary = scope.locator('.menu > summary').filter({ hasText: name });
  const details = summary.locator('..');
  if ((await details.getAttribute('open')) === null) await summary.click();
  return details;
}

/** Does something in a menu, and leaves the menu closed. */
export async function inMenu(scope, name, action) {
  const opened = await menu(scope, name);
  const details = await opened.elementHandle();
  const outcome = await action(opened);
  await details.evaluate((element) => (element.open = false));
  return outcome;
}

/** Presses a button of a replay's menu. */
export const option = (scope, name) =>
  inMenu(scope, 'Options', (options) => button(options, name).click());

export const setOption = (scope, name, value) =>
  inMenu(scope, 'Options', (options) => options.getByLabel(name).selectOption(value));

export async function follow(scope, name, link) {
  await (await menu(scope, name)).getByRole('link', { name: link }).click();
}

export const titleMenu = (page) => menu(page.locator('.side > header'), '');

export const choosePreset = async (page, name) => button(await titleMenu(page), name).click();

/** Opens all that is said of how the input was read. */
export const showReading = (page) => button(page, 'Change').click();

export async function chooseEnds(scope, from, to) {
  await scope.getByLabel('From', { exact: true }).selectOption({ label: `${from}` });
  await scope.getByLabel('To', { exact: true }).selectOption({ label: `${to}` });
}

export const upload = (page, name, content) =>
  page
    .locator('[type=file]')
    .first()
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

/** Opens a file of roads, and waits until the town named `last` is drawn. */
export async function openRoads(page, csv, last) {
  await open(page, '/playground');
  await upload(page, 'roads.csv', csv);
  await expect(result(page)).toContainText(`to ${last} is`);
  await expect(view(page, 'graph').locator(`[data-vertex="${last}"]`)).toBeAttached();
}

/** Each vertex's centre within the replay's graph, in whole pixels, by name. */
export const places = (page) =>
  view(page, 'graph').evaluate((graph) => {
    const origin = graph.getBoundingClientRect();
    const centreOf = ({ x, y, width, height }) =>
      [x + width / 2 - origin.x, y + height / 2 - origin.y].map(Math.round);
    return Object.fromEntries(
      [...graph.querySelectorAll('[data-vertex]')].map((mark) => [
        mark.dataset.vertex,
        centreOf(mark.getBoundingClientRect())
      ])
    );
  });

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFile(await download.path());
}

export const exported = (page, name) => inMenu(page, 'Export', () => downloaded(page, name));

export const copiedLink = (page) => inMenu(page, 'Share', () => copied(page, 'Copy the link'));

/** Copying is asynchronous, so the clipboard is read only once the page has confirmed it. */
export async function copied(page, name, scope = page) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(scope, name).click();
  await expect(page.getByText('Copied ✓')).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Looks only after the #, since the server's port is random and may match any digits. */
export const expectFragment = (page) => expect.poll(() => new URL(page.url()).hash);

/** What a reload would find. Saving is asynchronous, so a test waits on this before it leaves. */
export const expectStored = (page) =>
  expect.poll(() =>
    page.evaluate(async () => {
      const outcome = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const base = await outcome(indexedDB.open('widest-route'));
      const store = base.transaction('playground').objectStore('playground');
      const id = sessionStorage.getItem('widest-route:open');
      const work = (await outcome(store.get(`work:${id}`)))?.doc;
      const asked = (await outcome(store.get(`question:${id}`)))?.question;
      base.close();
      if (!work) return {};
      const { detail, whatIfs } = asked;
      return {
        text: work.text,
        firstArc: work.network.capacities?.[1],
        ...(detail && { detail }),
        ...(whatIfs.length && { whatIfs: whatIfs.length })
      };
    })
  );

/** Opens “My networks”, and gives its lines. */
export async function myNetworks(page) {
  if (await button(page, 'Edit').isVisible()) await button(page, 'Edit').click();
  await button(page, 'My networks').click();
  return page.getByRole('list', { name: 'My networks' }).getByRole('listitem');
}

export const paste = (target, text) =>
  target.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    element.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true })
    );
  }, text);
