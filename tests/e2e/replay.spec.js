import {
  button,
  cell,
  expect,
  open,
  openPinned,
  option,
  replay,
  setOption,
  slider,
  TABLE_1,
  test,
  view
} from './fixtures.js';

/** What the replay shows after each of some presses of a button. One call makes them all, since a call costs more than a step. */
async function scenes(page, name, presses = 1) {
  const target = name && (await button(page, name).elementHandle());
  return replay(page).evaluate(
    async (player, { target, presses }) => {
      const seen = [];
      while (seen.length < presses) {
        target?.click();
        await new Promise(requestAnimationFrame);
        await new Promise((done) => setTimeout(done));
        seen.push({
          text: [...player.querySelectorAll('[role=status], .views')]
            .map((part) => part.textContent)
            .join(),
          roles: [...player.querySelectorAll('[data-role]')]
            .map((mark) => mark.dataset.role)
            .join(),
          height: player.offsetHeight
        });
      }
      return seen;
    },
    { target, presses }
  );
}

const markedCells = (page) =>
  view(page, 'matrix')
    .locator('td')
    .evaluateAll((cells) => cells.map(({ dataset }) => dataset.role));

for (const [lesson, steps, ending, ends] of [
  ['example-1', 17, 'p* = 24. The only optimal route is 6 → 3 → 5 → 2.', 'from=6&to=2'],
  [
    'example-2',
    20,
    'p* = 23. The optimal routes are 5 → 2 → 4 → 3 and 5 → 2 → 4 → 6 → 3.',
    'from=5&to=3'
  ]
]) {
  test(`${lesson}: Back, a jump and a link show what Forward showed`, async ({ page }) => {
    await openPinned(page, lesson);
    const seen = [...(await scenes(page)), ...(await scenes(page, 'Next step', steps))];
    await expect(replay(page).getByRole('status')).toContainText(ending);
    expect(new Set(seen.map(({ text }) => text)).size).toBe(steps + 1);
    expect(new Set(seen.map(({ height }) => height)).size).toBe(1);
    expect(seen[0].height).toBeLessThan(720);
    expect(await scenes(page, 'Previous step', steps)).toEqual(seen.slice(0, -1).toReversed());
    await slider(page).fill('14');
    expect(await scenes(page)).toEqual([seen[14]]);
    const [narration, marked] = [
      await replay(page).getByRole('status').textContent(),
      await markedCells(page)
    ];
    await open(page, `/playground#matrix=${TABLE_1}&${ends}&step=14`);
    await expect(page.getByRole('status')).toHaveText(narration);
    expect(await markedCells(page)).toEqual(marked);
  });
}

test('keys, iteration buttons and Play move the replay', async ({ page }) => {
  await openPinned(page, 'example-1');
  await replay(page).focus();
  for (const [key, step] of [
    ['ArrowRight', 1],
    ['PageDown', 2],
    ['ArrowLeft', 1],
    ['End', 17],
    ['PageUp', 16],
    ['Home', 0]
  ]) {
    await page.keyboard.press(key);
    await expect(slider(page)).toHaveValue(`${step}`);
  }
  for (const [name, step] of [
    ['Next iteration', 3],
    ['Next iteration', 10],
    ['Previous iteration', 3]
  ]) {
    await option(page, name);
    await expect(slider(page)).toHaveValue(`${step}`);
  }
  await replay(page).press('Space');
  await expect(button(page, 'Pause')).toBeVisible();
  await setOption(page, 'Speed', '8');
  await expect(slider(page)).toHaveValue('17');
  await expect(button(page, 'Play')).toBeVisible();
});

test('keys drive only the widget that has the focus', async ({ page }) => {
  await open(page, '/lessons/relatives');
  const [first, second] = [0, 2].map((index) => page.getByRole('figure').nth(index));
  await button(second, 'Next step').press('ArrowRight');
  await cell(second, 1, 2).press('ArrowLeft');
  await expect(slider(second)).toHaveValue('1');
  await expect(slider(first)).toHaveValue('0');
});

test('a phrase or a line of the working moves the replay, and the views light each other', async ({
  page
}) => {
  await open(page, '/lessons/example-2');
  await button(page, /take its other arc/).click();
  await expect(replay(page).getByRole('status')).toContainText('back to the fork at 4');
  await cell(replay(page), 2, 4).hover();
  await expect(view(page, 'graph').locator('.lit')).toHaveCount(1);
  await expect(view(page, 'working').locator('.arrow.lit').first()).toHaveText(/23/);
  await button(page, 'Show the tree').click();
  await cell(replay(page), 2, 4).hover();
  await expect(page.getByRole('group', { name: 'Route tree' }).locator('.lit')).toHaveText(/23/);
  await page.getByRole('group', { name: 'Route tree' }).getByText('25').hover();
  await expect(cell(replay(page), 4, 6)).toHaveClass(/lit/);

  await button(page, 'Show the working').click();
  const line = (name) => button(view(page, 'working'), name);
  await line(/^Threshold set: G 1/).hover();
  await expect(view(page, 'graph').locator('.lit')).toHaveCount(3);
  await expect(view(page, 'matrix').locator('.lit')).toHaveText(['29', '30', '28']);
  await line(/^Way out of row 5/).press('Space');
  await expect(view(page, 'working')).toContainText(/28\s−\s20\s=\s8/);
  await expect(slider(page)).toHaveValue('16');
  await line(/^Way out of row 2/).click();
  await expect(slider(page)).toHaveValue('8');
  await expect(view(page, 'working')).toContainText(/28\s−\s23\s=\s5/);
  await expect(line(/^Way out of row 5/)).toHaveCount(0);
});

test('Present fills the screen with larger type, and a clicker steps it', async ({ page }) => {
  await open(page, '/lessons/example-1');
  const typeSize = () =>
    page.getByRole('status').evaluate((text) => parseFloat(getComputedStyle(text).fontSize));
  const before = await typeSize();
  await option(page, 'Present');
  await expect(page.locator('.player:fullscreen')).toBeFocused();
  expect(await typeSize()).toBeGreaterThan(before);
  await page.keyboard.press('PageDown');
  await expect(slider(page)).toHaveValue('1');
});

test('Back returns to the step that was left', async ({ page }) => {
  for (const path of ['/lessons/example-2', '/playground']) {
    await open(page, path);
    await slider(page).fill('13');
    await page.getByRole('banner').getByRole('link', { name: 'Practice' }).dispatchEvent('click');
    await expect(page.getByRole('group', { name: 'Your turn' })).toBeVisible();
    await page.goBack();
    await expect(slider(page), path).toHaveValue('13');
  }
});
