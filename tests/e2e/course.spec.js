import { readdirSync } from 'node:fs';
import { axe, button, cell, expect, open, openBlank, ready, settled, test } from './fixtures.js';

const lessons = readdirSync('content/en')
  .filter((file) => file.endsWith('.md'))
  .map((file) => `/lessons/${file.replace(/^\d+-|\.md$/g, '')}/`);

const NARROW = { width: 360, height: 740 };

async function expectFitsAndAccessible(page, isAgain) {
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(NARROW.width);
  const scan = axe(page, isAgain).withTags(['wcag2a', 'wcag2aa', 'wcag22aa']);
  const { violations } = await scan.analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test('the contents tell the short path from the rest', async ({ page }) => {
  await open(page, '/lessons/');
  const part = (name) => page.getByRole('main').getByRole('list', { name }).getByRole('link');
  await expect(part('The short path')).toHaveText([
    /truck/,
    /Thresholds/,
    /method/,
    /Example 1/,
    /Example 2/
  ]);
  await expect(part('Going further')).toHaveCount(lessons.length - 5);
});

test('a term shows its meaning in place, and leads to the glossary', async ({ page }) => {
  await open(page, '/lessons/the-method');
  await button(page, 'way out').click();
  await expect(
    page.getByText('An arc that starts inside the reached set and ends outside it. We')
  ).toBeInViewport();
  await page.getByRole('link', { name: 'Glossary' }).click();
  await expect(page.locator('#term-candidate')).toBeInViewport();
});

test('a question explains, and progress is kept until it is reset', async ({ page }) => {
  await open(page, '/lessons/the-problem');
  await page.locator('summary', { hasText: '39' }).click();
  await expect(page.getByText('That is the sum')).toBeVisible();
  await page.locator('summary', { hasText: '17' }).click();
  await expect(page.getByText('answered ✓')).toBeVisible();
  await open(page, '/');
  const entry = page.getByRole('main').getByRole('link', { name: /The heaviest truck/ });
  await expect(entry).toContainText('1/3');
  for (const name of ['Reset progress', 'Bring my progress back'])
    await button(page.getByRole('main'), name).dblclick();
  await expect(entry).toContainText('1/3');
  await button(page.getByRole('main'), 'Reset progress').click();
  await page.reload();
  await ready(page);
  await expect(entry).not.toContainText('1/3');
});

test('a question on an unseen network is marked, and counts only if it was not shown', async ({
  page
}) => {
  await open(page, '/lessons/example-1');
  const question = page.getByRole('group', { name: 'Quick question' }).last();
  await cell(question, 4, 6).click();
  await expect(question).toContainText('leads to 6, which is already in the reached set');
  for (const name of ['Hint', 'Show me']) await button(question, name).click();
  await expect(question).toContainText('so the next estimate is');
  await expect(question).not.toContainText('answered');
  await button(question, 'Try another network').click();
  await expect(button(question, 'Hint')).toBeVisible();
  const inside = (await question.innerText())
    .match(/\{(.+)\}/)[1]
    .split(', ')
    .map(Number);
  const waysOut = (await question.locator('td').allInnerTexts())
    .map((text, at) => ({ width: Number(text), ends: [Math.floor(at / 6) + 1, (at % 6) + 1] }))
    .filter(({ ends: [i, j] }) => inside.includes(i) && !inside.includes(j));
  await cell(question, ...waysOut.sort((a, b) => b.width - a.width)[0].ends).click();
  await expect(question).toContainText('answered ✓');
});

test('Back returns to a link that was pasted into an open page', async ({ page }) => {
  await open(page, '/practice/#seed=1&level=1');
  await page.goto('/practice/#seed=7&level=2');
  await expect(page.getByLabel('Problem')).toHaveValue('7');
  await page.getByRole('link', { name: 'Read it first' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('The method');
  for (const seed of ['7', '1']) {
    await page.goBack();
    await expect(page.getByLabel('Problem')).toHaveValue(seed);
  }
});

test('progress of version 1 opens', async ({ page }) => {
  const stored = '{"version":1,"answered":["thresholds/equal","thresholds/stuck"]}';
  await openBlank(page);
  await page.evaluate((json) => localStorage.setItem('widest-route:progress', json), stored);
  await open(page, '/');
  await expect(page.getByRole('main').getByRole('link', { name: /Thresholds/ })).toContainText(
    '2/3'
  );
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('prose, maths and first frames show', async ({ page }) => {
    for (const path of ['/', ...lessons.slice(0, -1)]) {
      await page.goto(path);
      const areDrawn = await page.getByRole('figure').evaluateAll((figures) =>
        figures.map((figure) => {
          const mark = figure.querySelector('[data-vertex], svg circle, svg text, td, img');
          const { width, height } = mark.getBoundingClientRect();
          return width * height > 0 && mark.checkVisibility({ visibilityProperty: true });
        })
      );
      expect(new Set(areDrawn), path).toEqual(new Set([true]));
    }
    await page.goto('/lessons/notes');
    await expect(page.locator('.katex-display').first()).toBeVisible();
  });
});

test.describe('on a phone, in the dark', () => {
  test.use({ viewport: NARROW, colorScheme: 'dark' });

  test('the Next links lead through lessons that fit, are accessible, and open on a figure on a laptop', async ({
    page
  }) => {
    test.slow();
    await open(page, '/');
    await expectFitsAndAccessible(page);
    let title = await page.title();
    await page.getByRole('link', { name: /Read the tutorial/ }).click();
    for (const path of lessons)
      await test.step(path, async () => {
        await expect(page).toHaveURL(path);
        // The address changes a moment before the page does.
        await expect(page).not.toHaveTitle(title);
        title = await page.title();
        expect(title).toMatch(/.+ · Widest Route.*widest path.*bottleneck.*maximin/);
        await ready(page);
        await settled(page);
        await expectFitsAndAccessible(page, true);
        if (path !== lessons.at(-1)) {
          await page.setViewportSize({ width: 1280, height: 720 });
          await settled(page);
          const figure = page.getByRole('figure').first();
          const top = await figure.evaluate(
            (element) => element.getBoundingClientRect().top + scrollY
          );
          expect(top).toBeLessThan(480);
          await page.setViewportSize(NARROW);
          await settled(page);
        }
        await page.getByRole('link', { name: /^Next/ }).click();
      });
    await expect(page).toHaveURL('/practice/#seed=1&level=1');
  });

  for (const path of [
    '/playground/',
    '/practice/',
    '/practice/worksheet/',
    '/practice/attempt/#seed=1&level=1&moves=hint,show,done',
    '/code/',
    '/teaching/',
    '/embed/',
    '/slides/'
  ]) {
    test(`${path} fits and is accessible`, async ({ page }) => {
      await open(page, path);
      await expectFitsAndAccessible(page);
    });
  }
});

test('progress made in two tabs is merged', async ({ page, context }) => {
  const other = await context.newPage();
  await open(page, '/lessons/the-problem');
  await open(other, '/lessons/thresholds');
  for (const tab of [page, other]) {
    const choices = tab.getByRole('group', { name: 'Quick question' }).locator('summary');
    for (const choice of await choices.all()) await choice.click();
  }
  await open(page, '/');
  for (const name of [/The heaviest truck/, /Thresholds/])
    await expect(page.getByRole('main').getByRole('link', { name })).toContainText('2/3');
});
