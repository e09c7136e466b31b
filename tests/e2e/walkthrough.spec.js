import {
  button,
  cell,
  expect,
  open,
  openPinned,
  option,
  replay,
  settled,
  slider,
  test,
  view
} from './fixtures.js';

const CURRENT = '.walkthrough p:has([aria-current])';
const current = (page) => page.locator(CURRENT);

async function scrollBy(page, distance) {
  await page.evaluate((distance) => window.scrollBy(0, distance), distance);
  await settled(page);
}

/** Scrolls until `last` shows, and gives the steps on the way, each with where things stood. */
async function stepsTo(page, last, distance) {
  const [range, figure] = [await slider(page).elementHandle(), await replay(page).elementHandle()];
  return page.evaluate(
    async ({ range, figure, paragraph, last, distance }) => {
      const boxOf = (element) => element.getBoundingClientRect().toJSON();
      const seen = [];
      for (let turns = 0; turns < 150 && seen.at(-1)?.step !== last; turns++) {
        window.scrollBy(0, distance);
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
        await new Promise((done) => setTimeout(done));
        const step = Number(range.value);
        if (step === seen.at(-1)?.step) continue;
        seen.push({ step, figure: boxOf(figure), words: boxOf(document.querySelector(paragraph)) });
      }
      return seen;
    },
    { range, figure, paragraph: CURRENT, last, distance }
  );
}

for (const [lesson, last, viewport] of [
  ['example-1', 17, { width: 1280, height: 720 }],
  ['example-2', 20, { width: 360, height: 740 }]
]) {
  test(`${lesson} follows the scroll down and up at ${viewport.width} px`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await open(page, `/lessons/${lesson}`);
    const all = [...Array(last + 1).keys()];
    const down = await stepsTo(page, last, 60);
    expect(down.map(({ step }) => step)).toEqual(all);
    for (const { step, figure, words } of down.slice(1)) {
      expect(figure.y, `step ${step}`).toBeGreaterThanOrEqual(0);
      expect(words.y + words.height, `step ${step}`).toBeLessThan(viewport.height);
      const floor =
        viewport.width < 500 ? Math.min(0.55 * viewport.height, words.y) : viewport.height;
      expect(figure.y + figure.height, `step ${step}`).toBeLessThan(floor);
    }
    await scrollBy(page, 60);
    const up = await stepsTo(page, 0, -60);
    expect(up.map(({ step }) => step)).toEqual(all.toReversed());
  });
}

for (const reducedMotion of ['reduce', 'no-preference']) {
  test(`keys and phrases bring their paragraph, with motion: ${reducedMotion}`, async ({
    page
  }) => {
    await page.emulateMedia({ reducedMotion });
    await openPinned(page, 'example-2');
    await replay(page).press('End');
    await expect(current(page)).toContainText('Why can no route do better');
    await expect(current(page)).toBeInViewport({ ratio: 1 });
    await expect(slider(page)).toHaveValue('20');
    await button(page, /^the reached set/).press('Enter');
    await expect(slider(page)).toHaveValue('19');
    await page.keyboard.press('ArrowLeft');
    await expect(slider(page)).toHaveValue('18');
  });
}

test('a scroll carries on from where the buttons left off', async ({ page }) => {
  await openPinned(page, 'example-2');
  for (let step = 0; step < 6; step++) await button(page, 'Next step').click();
  await page.mouse.wheel(0, 10);
  await settled(page);
  await expect(slider(page)).toHaveValue('6');
  await page.mouse.wheel(0, 110);
  await expect(slider(page)).toHaveValue('7');
});

test('steps taken before the replay is pinned bring their text, and outlast a scroll', async ({
  page
}) => {
  await page.setViewportSize({ width: 1280, height: 900 });
  await open(page, '/lessons/example-2');
  for (let step = 0; step < 10; step++) await button(page, 'Next step').click();
  await expect(current(page)).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => scrollY)).toBe(0);
  expect((await stepsTo(page, 12, 40)).map(({ step }) => step)).toEqual([10, 11, 12]);
});

test('a link to a heading opens the replay at that heading’s step', async ({ page }) => {
  await open(page, '/lessons/example-2/#the-trap');
  await expect(slider(page)).toHaveValue('8');
});

test('the reader makes the moves of Example 1, and cannot read ahead', async ({ page }) => {
  await open(page, '/lessons/example-1');
  const move = page.locator('.move.current');
  await cell(replay(page), 5, 2).click();
  await expect(move).toContainText('is wider than any arc from 6');
  await cell(replay(page), 6, 3).click();
  await expect(slider(page)).toHaveValue('1');
  for (let step = 0; step < 2; step++) await button(move, 'Continue').click();
  const answer = page.getByText('There are 5 arcs');
  await expect(answer).toHaveCSS('filter', /blur/);
  for (const arc of ['25', '36', '43', '52', '63'])
    await cell(replay(page), ...[...arc].map(Number)).click();
  await button(move, 'That is all').click();
  await expect(slider(page)).toHaveValue('4');
  await expect(answer).toHaveCSS('filter', 'none');
  await button(page, 'Previous step').click();
  await expect(button(move, 'That is all')).toBeVisible();
});

test('Predict starts again from the end, and scrolling skips none of its questions', async ({
  page
}) => {
  await openPinned(page, 'example-1');
  await option(page, 'Last step');
  await option(page, 'Predict');
  await expect(page.getByRole('group', { name: 'Your turn' })).toBeVisible();
  await scrollBy(page, -900);
  await expect(slider(page)).toHaveValue('0');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test('Next step stays under the finger, and turning the phone keeps the step', async ({
    page
  }) => {
    await open(page, '/lessons/example-2');
    const { x, y } = await button(page, 'Next step').boundingBox();
    for (let step = 0; step < 5; step++) await page.touchscreen.tap(x + 10, y + 10);
    await expect(slider(page)).toHaveValue('5');
    await expect(current(page)).toBeInViewport({ ratio: 1 });
    await button(page, /^from 5 to 2/).tap();
    for (const [width, height] of [
      [740, 360],
      [360, 740]
    ]) {
      await page.setViewportSize({ width, height });
      await settled(page);
      await expect(current(page)).toBeInViewport({ ratio: 1 });
      await expect(slider(page)).toHaveValue('5');
    }
  });

  test('each paragraph shows the view that it is about', async ({ page }) => {
    await openPinned(page, 'example-2');
    for (const [step, name] of [
      [1, 'matrix'],
      [5, 'graph'],
      [10, 'ladder'],
      [18, 'working']
    ]) {
      await slider(page).fill(`${step}`);
      await expect(view(page, name)).toBeVisible();
      await expect(replay(page).locator('[data-view]:visible')).toHaveCount(1);
      await expect(current(page)).toBeInViewport({ ratio: 1 });
    }
    await page.getByText('Options', { exact: true }).tap();
    await button(page, 'Matrix').tap();
    await expect(view(page, 'matrix')).toBeVisible();
  });
});
