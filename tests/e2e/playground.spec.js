import { workbook } from '../unit/read/workbook.js';
import {
  button,
  chooseEnds,
  expect,
  open,
  paste,
  pasteBox,
  result,
  slider,
  TABLE_1,
  test,
  upload
} from './fixtures.js';

const entry = (page, from, to) =>
  page.getByRole('textbox', { name: `From ${from} to ${to}`, exact: true });

test.beforeEach(({ page }) => open(page, '/playground'));

test('a pasted matrix is solved at once', async ({ page }) => {
  await pasteBox(page).fill('0 5\n0 0');
  await expect(result(page)).toContainText('from 1 to 2 is p* = 5');
  await pasteBox(page).fill(TABLE_1.replaceAll(';', '\n').replaceAll(',', '\t'));
  await expect(page.getByText('6 × 6 matrix, unlabelled, directed.')).toBeVisible();
  for (const [from, to, capacity, routes] of [
    [6, 2, 24, 1],
    [5, 3, 23, 2],
    [1, 6, 22, 3]
  ]) {
    await chooseEnds(page, from, to);
    await expect(result(page)).toContainText(`p* = ${capacity}`);
    await expect(
      page.getByRole('list', { name: 'Optimal routes' }).getByRole('listitem')
    ).toHaveCount(routes);
  }
});

test('the result explains itself', async ({ page }) => {
  for (const text of [
    '3 arcs (fewest) · critical: 2 → 4',
    'the cut {2, 5}',
    '2 → 4 (now 23): can raise p* to 28',
    '2 → 4 (now 23): without it, p* falls to 22'
  ]) {
    await expect(result(page)).toContainText(text);
  }
  await page.getByText('Check a route of your own').click();
  await button(result(page), 'Vertex 3').click();
  await expect(result(page)).toContainText('Not optimal. 5 → 3 carries 2');
  await page.getByText('Table 2: all pairs').click();
  await page.getByRole('gridcell', { name: /^From 4 to 3/ }).click();
  await expect(result(page)).toContainText('from 4 to 3 is p* = 30');
  await chooseEnds(page, 5, 3);
  await page.getByLabel('Rule for the next estimate').selectOption('simple');
  await button(page, 'Last step').click();
  await expect(page.getByRole('img', { name: /^Estimates/ })).toHaveAccessibleName(
    /= 28, .* = 27, .* = 26, .* = 25, .* = 24 and p₆ = 23$/
  );
});

test('faults get a plain message and lose nothing', async ({ page }) => {
  for (const [text, message] of [
    ['0 4 2\n3 0\n6 5 0', 'Row 2 has 2 values'],
    ['0,4,2\n3,0,1O\n6,5,0', 'Row 2, column 3: “1O”']
  ]) {
    await pasteBox(page).fill(text);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(pasteBox(page)).toHaveValue(text);
    await expect(result(page)).toContainText('p* = 23');
  }
  await chooseEnds(page, 3, 3);
  await expect(result(page)).toContainText('the same vertex');
  await page.getByLabel('Presets').selectOption('No route');
  await expect(result(page)).toContainText('There is no route from 1 to 5');
});

test('an ambiguous input is settled in one click, for that input only', async ({ page }) => {
  await pasteBox(page).fill('1 2 5\n2 3 7\n1 3 4');
  await button(page, 'It is an edge list').click();
  await expect(result(page)).toContainText('from 1 to 3 is p* = 5');
  await pasteBox(page).fill('0 1 9\n1 0 1\n1 1 0');
  await expect(result(page)).toContainText('p* = 9');
});

test('the grid edits, pastes, renames and undoes', async ({ page }) => {
  await button(page, 'Grid').click();
  await entry(page, 1, 3).click();
  for (const key of ['ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
  await expect(entry(page, 2, 4)).toBeFocused();
  await page.keyboard.type('40');
  await expect(result(page)).toContainText('p* = 28');
  await page.keyboard.press('Control+z');
  await expect(entry(page, 2, 4)).toHaveValue('23');
  await button(page, 'Redo').click();
  await expect(result(page)).toContainText('p* = 28');

  await entry(page, 5, 3).fill('4o');
  await entry(page, 1, 2).focus();
  await expect(page.getByRole('alert')).toContainText('Row “5”, column “3”: “4o”');
  await expect(entry(page, 5, 3)).toHaveValue('4o');
  await paste(entry(page, 5, 3), '50\t1\n2\t3\n');
  await expect(result(page)).toContainText('p* = 50');
  await expect(entry(page, 6, 4)).toHaveValue('3');

  await page.getByLabel('Name of vertex 5').fill('<b>Mill</b>');
  await page.keyboard.press('Enter');
  await expect(result(page)).toContainText('from <b>Mill</b> to 3');
  await page.getByLabel('Symmetric').check();
  await entry(page, 1, 2).fill('77');
  await expect(entry(page, 2, 1)).toHaveValue('77');
  await button(page, 'Add vertex').click();
  await button(page, 'Remove “1”').click();
  await expect(page.getByLabel('From', { exact: true })).toHaveText(/^234<b>Mill<\/b>67$/);
});

test('files open by the picker and by dropping', async ({ page }) => {
  await upload(
    page,
    'a.xlsx',
    workbook({
      Data: [
        ['', 'A', 'B'],
        ['A', 0, 7.5],
        ['B', 1, 0]
      ]
    })
  );
  await expect(result(page)).toContainText('from A to B is p* = 7.5');
  await upload(
    page,
    'a.graphml',
    '<graphml><graph><node id="x"/><node id="y"/><edge source="x" target="y"><data key="c">4</data></edge></graph></graphml>'
  );
  await expect(result(page)).toContainText('from x to y is p* = 4');
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['digraph { p -> q [capacity=3] }'], 'a.dot'));
    return transfer;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(result(page)).toContainText('from p to q is p* = 3');
});

test('a seeded random matrix repeats, and the worst case has n − 2 estimates', async ({ page }) => {
  await page.getByText('Random matrix').click();
  await button(page, 'Draw it').click();
  await expect(page.getByText('Random 8 × 8')).toBeVisible();
  const drawn = await pasteBox(page).inputValue();
  await page.getByLabel('Presets').selectOption('Worst case');
  await slider(page).press('End');
  await slider(page).press('ArrowLeft');
  await expect(page.locator('.player')).toContainText('Iteration 6');
  await button(page, 'Draw it').click();
  await expect(pasteBox(page)).toHaveValue(drawn);
});
