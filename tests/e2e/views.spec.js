import { gridCsv, LONG_NAMES } from '../towns.js';
import {
  button,
  expect,
  expectAnswer,
  expectFragment,
  expectStored,
  inMenu,
  open,
  openRoads,
  option,
  pasteBox,
  replay,
  setOption,
  slider,
  test,
  view
} from './fixtures.js';

const areaOf = async (page, name) => {
  const { width, height } = await view(page, name).boundingBox();
  return width * height;
};

/** Whether nothing clips or covers any corner of an element. */
const isWhollyShown = (target) =>
  target.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    return [
      [left + 2, y],
      [right - 2, y],
      [x, top + 2],
      [x, bottom - 2]
    ].every((point) => element.contains(document.elementFromPoint(...point)));
  });

test('any view can take the lead', async ({ page }) => {
  await open(page, '/lessons/example-2');
  const panels = ['matrix', 'working', 'graph'];
  for (const name of panels) {
    await button(page, `Enlarge the ${name}`).click();
    for (const other of panels.filter((each) => each !== name))
      expect(await areaOf(page, name)).toBeGreaterThan(2 * (await areaOf(page, other)));
  }
  for (const name of ['Show the tree', 'Enlarge the tree', 'Show the estimates'])
    await button(page, name).click();
  expect(await areaOf(page, 'ladder')).toBeGreaterThan(2 * (await areaOf(page, 'graph')));
  await page.keyboard.press('ArrowRight');
  await expect(slider(page)).toHaveValue('1');
});

test('no column of Table 1 is cut off at any width', async ({ page }) => {
  await open(page, '/lessons/example-1');
  for (const width of [1180, 1090, 820, 680, 620, 320]) {
    await page.setViewportSize({ width, height: 900 });
    // This paragraph is about the matrix, so a narrow replay shows that.
    await button(page, /read row 6/).press('Enter');
    await expect
      .poll(() => isWhollyShown(view(page, 'matrix').locator('td').last()), `at ${width} px`)
      .toBe(true);
  }
});

test('the critical cell and the working’s last line are in view on screen and in print', async ({
  page
}) => {
  await openRoads(
    page,
    gridCsv(4, 2, (town) => LONG_NAMES[town]),
    LONG_NAMES[7]
  );
  await option(page, 'Last step');
  for (const [media, viewport] of [
    ['screen', { width: 1280, height: 720 }],
    ['print', { width: 718, height: 1040 }]
  ]) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ media });
    for (const target of [
      view(page, 'matrix').locator('td[data-role=critical]').first(),
      view(page, 'working').locator('[aria-current] .formula')
    ])
      await expect.poll(() => isWhollyShown(target), media).toBe(true);
    const headings = await view(page, 'matrix').locator('tbody th').allTextContents();
    expect(new Set(headings).size).toBe(8);
  }
});

test('a 24-vertex road network has a tree, a narration and Predict, at the detail that its link records', async ({
  page
}) => {
  await openRoads(page, gridCsv(6, 4), 24);
  await inMenu(page, 'Options', () => expect(page.getByLabel('Detail')).toHaveValue('vertex'));
  await slider(page).fill('4');
  await option(page, 'Predict');
  const turn = page.getByRole('group', { name: 'Your turn' });
  await expect(turn).toContainText('leaves the reached set');
  for (const name of ['Vertex 24', 'Vertex 23']) await button(replay(page), name).click();
  await expect(turn).toContainText('starts at 24, which is outside');
  for (const name of ['Vertex 1', 'Vertex 7']) await button(replay(page), name).click();
  await expect(turn).toContainText('Right.');
  for (const name of ['Continue', 'Stop predicting']) await button(page, name).click();
  await expect(page.getByRole('status')).toContainText('7 joins the reached set');
  await expect(view(page, 'tree').locator('.tip')).toContainText('7');

  await setOption(page, 'Detail', 'iteration');
  await expectFragment(page).toContain('step=1&detail=iteration');
  await expectStored(page).toMatchObject({ detail: 'iteration' });
  await page.reload();
  await expect(page.getByRole('status')).toContainText('of the 24 vertices');
});

test('under forced colours no two roles look alike, even without their colour', async ({
  page
}) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await open(page, '/lessons/example-2');
  const looks = { graph: new Map(), matrix: new Map() };
  for (const step of [4, 5, 8, 10, 20]) {
    await slider(page).fill(`${step}`);
    const strokes = await view(page, 'graph')
      .locator('.stroke')
      .evaluateAll((all) =>
        all.map((stroke) => [
          stroke.dataset.role,
          [...stroke.querySelectorAll(':not(.heads)')]
            .map((part) =>
              ['strokeWidth', 'strokeDasharray'].map((name) => getComputedStyle(part)[name])
            )
            .join()
        ])
      );
    const cells = await view(page, 'matrix')
      .locator('td[data-role]')
      .evaluateAll((all) =>
        all.map((cell) => [
          cell.dataset.role,
          ['outlineStyle', 'outlineWidth', 'borderStyle', 'borderRadius']
            .map((name) => getComputedStyle(cell)[name])
            .join()
        ])
      );
    for (const [role, look] of strokes) looks.graph.set(role, look);
    for (const [role, look] of cells) looks.matrix.set(role, look);
  }
  for (const byRole of Object.values(looks)) {
    expect(byRole.size).toBeGreaterThanOrEqual(8);
    expect(new Set(byRole.values()).size).toBe(byRole.size);
  }
});

test('at 200% zoom the picture, its words and the controls are on screen together', async ({
  page
}) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await open(page, '/playground');
  await slider(page).fill('10');
  await replay(page).evaluate((player) => player.scrollIntoView());
  for (const part of [
    view(page, 'graph'),
    page.getByRole('status'),
    button(page, 'Next step'),
    slider(page),
    page.getByText('Options')
  ])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  await expect(view(page, 'graph').locator('.number[data-role=chosen]')).toHaveText('23');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(640);
});

test('a view that fails says so, and the answer and the saving go on', async ({ context }) => {
  const page = await context.newPage();
  await open(page, '/playground');
  await page.evaluate(() => {
    const { hypot } = Math;
    window.mend = () => (Math.hypot = hypot);
    Math.hypot = () => [].length.toFixed(-1);
  });
  await pasteBox(page).fill('0 5 2\n1 0 4\n1 1 0');
  await expect(page.getByRole('alert').first()).toContainText('The graph could not be shown');
  await expectAnswer(page, 4, 'from 1 to 3');
  await expectStored(page).toMatchObject({ firstArc: 5 });
  await page.evaluate(() => window.mend());
  await button(page, 'Previous step').click();
  await expect(view(page, 'graph').locator('[data-vertex]')).toHaveCount(3);
});
