import { readdirSync, readFileSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { translations } from '../../src/translation/languages.js';
import {
  expect,
  expectAnswer,
  explanation,
  isolatedTest as test,
  menu,
  open,
  option,
  pasteBox,
  ready,
  slider
} from './fixtures.js';
import { hostUnder } from './static-host.js';

let host;
test.beforeEach(async () => (host = await hostUnder('/~teacher/graphs/')));
test.afterEach(() => host.stop());

async function solvesInPlayground(page) {
  await ready(page);
  await pasteBox(page).fill('digraph { a -> b [capacity=6] }');
  await expectAnswer(page, 6);
}

test('the site works under a sub-path', async ({ page }) => {
  const missing = [];
  page.on('response', (response) => response.status() === 404 && missing.push(response.url()));
  await open(page, `${host.url}lessons/notes`);
  await page.getByRole('link', { name: 'See all three' }).click();
  await expect(explanation(page)).toContainText('3 optimal routes');
  await solvesInPlayground(page);
  await page.getByRole('link', { name: 'Widest Route' }).click();
  await expect(page).toHaveURL(host.url);
  expect(missing).toEqual([]);
});

test('the 404 page finds its way home', async ({ page }) => {
  await page.goto(`${host.url}lessons/nowhere/`);
  await expect(page.getByRole('link', { name: 'Practice' })).toHaveAttribute(
    'href',
    '/~teacher/graphs/practice/'
  );
});

test('every page has the site’s title, and a policy that names no other site', () => {
  const pages = readdirSync('build', { recursive: true }).filter((file) => file.endsWith('.html'));
  expect(pages.length).toBeGreaterThan(15);
  for (const file of pages) {
    const html = readFileSync(`build/${file}`, 'utf8');
    expect(html, file).toMatch(/<title>[^<]*Widest Route/);
    const [, policy] = html.match(/content-security-policy"\s+content="([^"]+)/i);
    const isSandbox = file.endsWith('sandbox.html');
    expect(policy).toContain(isSandbox ? "default-src 'none'" : "default-src 'self'");
    expect(policy).not.toMatch(isSandbox ? /https?:|\*|'self'/ : /https?:|\*|unsafe-eval/);
  }
});

test('the embed code works in a sandboxed frame, with its views and range', async ({ page }) => {
  await open(page, '/playground');
  await (await menu(page, 'Share')).getByText('Embed the replay').click();
  await page.getByRole('checkbox', { name: 'Matrix' }).uncheck();
  await page.getByLabel('Start at').fill('10');
  await page.getByLabel('End at').fill('14');
  const snippet = await page.getByLabel('Embed code').inputValue();
  host.alter = () => snippet.replace('<iframe', '<iframe sandbox="allow-scripts"');
  await page.goto(host.url);

  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('status')).toContainText('estimate straight to');
  await expect(frame.getByRole('table')).toHaveCount(0);
  await option(frame, 'Last step');
  await expect(slider(frame)).toHaveValue('14');
});

test('an embed with a broken link says so', async ({ page }) => {
  await open(page, '/embed#matrix=0,1;1,0&views=map');
  await expect(page.getByRole('alert')).toContainText('no view “map”');
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  async function visitOnce(page) {
    await open(page, host.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
  }

  /** The size of each file that an English page may ask for, by its address. The stills are for a browser without scripts, and Python comes when it is wanted. */
  const builtSizes = () =>
    Object.fromEntries(
      readdirSync('build', { recursive: true })
        .map((file) => [file.replaceAll(sep, '/'), statSync(`build/${file}`)])
        .filter(
          ([file, stats]) =>
            stats.isFile() &&
            !translations.includes(file.split('/')[0]) &&
            !/^(service-worker\.js|_app\/version\.json|lessons\/.*\.png|.*\/(pyodide|python_stdlib).*)$/.test(
              file
            )
        )
        .map(([file, { size }]) => [host.url + file.replace('index.html', ''), size])
    );

  test('after one visit, the site works whether its host fails, stalls or is gone', async ({
    page
  }) => {
    await visitOnce(page);
    for (const trouble of [
      (response) => response.writeHead(503).end('down'),
      (response) => response.writeHead(200, { 'Content-Type': 'text/html' }).write('<p>Half')
    ]) {
      host.trouble = trouble;
      for (const path of ['lessons/thresholds/', 'playground']) await open(page, host.url + path);
      await solvesInPlayground(page);
    }

    host.stop();
    expect(await page.evaluate(() => fetch('../ru/').then(({ ok }) => ok, String))).toMatch(
      /Failed/
    );
    const sizes = builtSizes();
    const served = await page.evaluate(
      (urls) =>
        Promise.all(
          urls.map(async (url) => [
            url,
            await fetch(url).then(async (response) => (await response.blob()).size, String)
          ])
        ),
      Object.keys(sizes)
    );
    expect(Object.fromEntries(served)).toEqual(sizes);
    await open(page, `${host.url}lessons/notes/`);
    await expect(page).toHaveTitle(/Widest Route/);
    await page.goto(`${host.url}playground#matrix=0,9;0,0`);
    await expectAnswer(page, 9);
    await solvesInPlayground(page);
  });

  test('a Russian reader keeps the Russian site, and nothing of the English', async ({ page }) => {
    await open(page, `${host.url}ru/`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const kept = await page.evaluate(async () => {
      const stores = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
      return (await Promise.all(stores.map((store) => store.keys()))).flat().map(({ url }) => url);
    });
    expect(kept.filter((url) => !url.startsWith(`${host.url}ru/`))).toEqual([]);
    host.stop();
    await open(page, `${host.url}ru/playground#matrix=0,7.5;0,0`);
    await expect(page.locator('[data-answer]')).toHaveText('7,5');
  });

  test('a new build replaces the old without stranding an open page', async ({ page }) => {
    await visitOnce(page);
    const { version } = JSON.parse(readFileSync('build/_app/version.json', 'utf8'));
    // The next build has another version and keeps its scripts elsewhere; the old ones are gone.
    const isText = (path) => /\.(js|json)$|\/$/.test(path);
    host.locate = (path) =>
      /\/immutable\/(?!next\/)/.test(path)
        ? '/gone'
        : path.replace('/immutable/next/', '/immutable/');
    host.alter = (path, body) =>
      isText(path)
        ? `${body}`
            .replaceAll(version, 'next')
            .replaceAll('_app/immutable/', '_app/immutable/next/')
            .replace(/<meta http-equiv[^>]+>/, '')
        : body;
    await page.evaluate(async () => {
      const changed = new Promise(
        (resolve) => (navigator.serviceWorker.oncontrollerchange = resolve)
      );
      await (await navigator.serviceWorker.ready).update();
      await changed;
    });

    await page.evaluate(() => (window.isOldPage = true));
    await page.getByRole('link', { name: 'Playground', exact: true }).click();
    await solvesInPlayground(page);
    expect(await page.evaluate(() => window.isOldPage)).toBe(true);

    await page.reload();
    await expect
      .poll(() => page.evaluate(() => caches.keys()))
      .toEqual(['widest-route:/~teacher/graphs:next']);
  });
});
