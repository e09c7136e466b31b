import {
  button,
  cell,
  copied,
  downloaded,
  expect,
  expectFragment,
  follow,
  menu,
  open,
  ready,
  slider,
  TABLE_1,
  test
} from './fixtures.js';
import { PHONE } from './pointer.js';
import { byKeyboard, inGraph, inMatrix, solutionOf, summary, turn } from './solving.js';

const EXAMPLE_2 = `/practice#matrix=${TABLE_1}&from=5&to=3`;
const graph = (page) => page.locator('[data-view=graph]');

async function solveWithReload(page, level, make, seed = 1) {
  await open(page, `/practice#seed=${seed}&level=${level}`);
  const { moves, capacity } = await solutionOf(page);
  for (const [made, move] of moves.entries()) {
    if (made === moves.length >> 1) await page.reload().then(() => ready(page));
    await make(move);
  }
  await expect(summary(page)).toContainText(/Solved: (\d+) of \1 steps right first time/);
  await expect(summary(page)).toContainText(capacity ? `p* = ${capacity}` : 'no route');
}

test('level 1 is solved by clicks in the matrix', ({ page }) =>
  solveWithReload(page, 1, inMatrix(page)));

test('level 2 is solved by clicks in the graph and the working', ({ page }) =>
  solveWithReload(page, 2, inGraph(page)));

test.describe('on a phone', () => {
  test.use(PHONE);
  test('level 3 is solved by taps', ({ page }) => solveWithReload(page, 3, inGraph(page, 'tap')));
});

test('level 2 is solved by keyboard alone', async ({ page }) => {
  // A short problem that still has a fork.
  await solveWithReload(page, 2, byKeyboard(page), 3);
  await expect(summary(page)).toBeFocused();
});

test('a mistake is shown in the picture, and the attempt outlasts its lesson and its other problem', async ({
  page
}) => {
  await open(page, EXAMPLE_2);
  const arcOf = (number) => graph(page).getByText(number, { exact: true }).click({ force: true });
  await arcOf('28');
  await arcOf('28');
  await arcOf('27');
  await expect(turn(page)).toContainText('2 → 5 (27) cannot carry 28');
  await expect(graph(page)).toContainText('too narrow');

  for (const [name, address] of [
    [/read an arc backwards/, /the-problem/],
    ['Try a new problem with the same trap', /seed=\d+&level=\d/]
  ]) {
    await turn(page).getByRole('link', { name }).click();
    await expect(page).toHaveURL(address);
    await expect(page.getByText('cannot carry 28')).toBeHidden();
    await page.goBack();
    await expect(turn(page)).toContainText('cannot carry 28');
  }
  await page.getByRole('navigation').getByRole('link', { name: 'Playground' }).click();
  await page.getByRole('navigation').getByRole('link', { name: 'Practice' }).click();
  await expect(turn(page)).toContainText('cannot carry 28');

  await button(page, 'Start again').click();
  await expect(turn(page)).toContainText('first estimate');
  await button(page, 'Bring my moves back').click();
  await expect(turn(page)).toContainText('cannot carry 28');
});

test('looking at the ways out and in is no move, and a double click is one', async ({ page }) => {
  await open(page, EXAMPLE_2);
  await expect(graph(page)).toContainText('Some arcs are not drawn.');
  const numbers = () =>
    graph(page)
      .locator('.number')
      .allTextContents()
      .then((all) => all.map((text) => text.trim()).sort());
  await button(page, 'Vertex 5').click();
  await expect.poll(numbers).toEqual(['13', '17', '2', '20', '28']);
  await button(page, 'Vertex 3').click();
  await expect.poll(numbers).toEqual(['16', '2', '22', '26', '30']);
  await expect(button(page, 'Start again')).toBeHidden();

  await button(page, 'Hint').dblclick();
  await expect(button(page, 'Show me')).toBeVisible();
  await button(page, 'Start again').dblclick();
  await expect(button(page, 'Bring my moves back')).toBeVisible();
});

test('the working and the fence grow with each move', async ({ page }) => {
  await open(page, EXAMPLE_2);
  for (let step = 0; step < 6; step++)
    for (const name of ['Hint', 'Show me']) await button(page, name).click();
  const forks = page.locator('[data-view=working] [aria-current] .joint');
  const fence = () =>
    graph(page)
      .locator('.drawing > :first-child')
      .evaluate((shape) => shape.outerHTML);
  await expect(forks).toHaveCount(2);
  const before = await fence();
  await button(page, 'Vertex 4').click();
  await expect(forks).toHaveCount(3);
  expect(await fence()).not.toBe(before);
  for (const vertex of [6, 3, 4, 3]) await button(page, `Vertex ${vertex}`).click();
  await button(page, 'That is all').click();
  await page.getByLabel('Capacity', { exact: true }).fill('102');
  await page.keyboard.press('Enter');
  await expect(turn(page)).toContainText('Did you add the capacities up?');
});

test('an attempt is handed in as a link that replays its moves, mistakes and hints, and joins its class’s table', async ({
  page,
  forgetAll
}) => {
  await open(page, EXAMPLE_2);
  const { moves } = await solutionOf(page);
  await cell(page, 4, 3).click();
  await button(page, 'Hint').click();
  for (const move of moves) await inMatrix(page)(move);
  await expect(summary(page).getByRole('listitem')).toHaveText([
    /smaller of the two/,
    /start’s row/
  ]);
  await page.getByRole('link', { name: 'Hand it in' }).click();
  await page.getByLabel('Name').fill('<b>Zoë</b>');
  await page.goBack();
  await page.getByRole('link', { name: 'Hand it in' }).click();
  await expect(page.getByLabel('Name')).toHaveValue('<b>Zoë</b>');
  const link = await copied(page, 'Copy the link');

  await forgetAll();
  await open(page, link);
  await expect(page.getByLabel('Name')).toHaveValue('<b>Zoë</b>');
  await expect(page.getByRole('main')).toContainText('1 mistake, 1 hint asked for');
  await expect(slider(page)).toHaveAttribute('max', `${moves.length + 2}`);
  for (const told of ['✗ Wrong: 4 → 3', 'Asked for a hint', '✓ Right: 5 → 2']) {
    await button(page, 'Next step').click();
    await expect(page.getByRole('status')).toContainText(told);
  }
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('not proof against cheating')).toBeVisible();
  await expect(page.getByRole('article')).toContainText('✗ 4 → 3');

  await page.emulateMedia({ media: null });
  await page.getByRole('link', { name: 'Teaching' }).click();
  await page.getByRole('link', { name: 'Mark a class' }).click();
  const shown = link.replace(/by=.*?&moves=[^&]*/, `by=Al&moves=${Array(8).fill('show')}`);
  await page.getByRole('textbox').fill(`Mine: ${link}.\n${shown}\nCy ${link.slice(0, -40)}`);
  const rows = page.locator('tbody tr');
  await expect(rows).toHaveText([
    /Zoë<\/b>.*Solved\s*7 of 8\s*1\s*1/s,
    /Al.*Every step was shown/s
  ]);
  await expect(page.getByRole('status')).toContainText(/line 3.*damaged/);
  await expect(page.getByRole('list', { name: 'Commonest mistakes' })).toContainText(
    '1 of 2 attempts'
  );
  expect(`${await downloaded(page, 'Download as CSV')}`).toContain(
    '<b>Zoë</b>,from 5 to 3,Solved,8,7,1,1'
  );
  await rows.getByRole('link', { name: 'Al' }).click();
  await expect(page.getByRole('main')).toContainText('Every step was shown.');
  await expect(page.getByRole('main')).not.toContainText('Solved');
  await page.goBack();
  await expect(rows).toHaveCount(2);
});

test('a seed gives its problem, and a hint comes before the step is shown', async ({ page }) => {
  await open(page, '/practice#seed=7&level=2');
  await expect(page.getByLabel('Problem', { exact: true })).toHaveValue('7');
  const entries = () =>
    page.locator('[data-view=matrix]').first().locator('tbody td').allTextContents();
  const matrix = await entries();
  await button(page, 'Hint').click();
  await expect(turn(page)).toContainText('take the smaller of the two');
  await button(page, 'Show me').click();
  await expect(turn(page)).toContainText('Here is the answer.');
  await button(page, 'New problem').click();
  await expectFragment(page).toContain('seed=8&level=2');

  await open(page, '/practice/worksheet#seed=7&level=2&count=3');
  await expect(page.getByRole('region', { name: 'Answer key' }).getByRole('article')).toHaveCount(
    3
  );
  expect(await entries()).toEqual(matrix);
  await expect(page.getByRole('region', { name: 'Problems' })).not.toContainText('Iteration');
});

test('the playground’s matrix can be practised, printed and copied', async ({ page }) => {
  await open(page, `/playground#matrix=${TABLE_1}&from=6&to=2`);
  await menu(page, 'Export');
  expect(await copied(page, 'Copy it as LaTeX')).toContain('p^* = p_{2} = 24');
  await page.getByRole('link', { name: 'Print the solution' }).click();
  await expect(page.getByRole('article')).toContainText(/⟨6,\s3,\s5,\s2⟩.*Optimality check/s);
  await page.goBack();
  await follow(page, 'Share', 'Solve it yourself');
  await expect(turn(page)).toContainText('from 6 to 2');
});
