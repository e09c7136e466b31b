import { strFromU8, unzipSync } from 'fflate';
import { workbook } from '../unit/read/workbook.js';
import {
  button,
  chooseEnds,
  choosePreset,
  copied,
  downloaded,
  expect,
  expectAnswer,
  expectFragment,
  explanation,
  menu,
  open,
  option,
  paste,
  pasteBox,
  result,
  setOption,
  slider,
  TABLE_1,
  test,
  upload,
  view
} from './fixtures.js';
import { PHONE } from './pointer.js';

const entry = (page, from, to) =>
  page.getByRole('textbox', { name: `From ${from} to ${to}`, exact: true });

test.beforeEach(({ page }) => open(page, '/playground'));

test('a pasted matrix is solved at once, and the result explains itself', async ({ page }) => {
  await pasteBox(page).fill('0 5\n0 0');
  await expectAnswer(page, 5, 'from 1 to 2');
  await pasteBox(page).fill(TABLE_1.replaceAll(';', '\n').replaceAll(',', '\t'));
  await expect(page.getByText('A 6 × 6 matrix, from row to column.')).toBeVisible();
  for (const [from, to, capacity, routes] of [
    [6, 2, 24, 1],
    [5, 3, 23, 2],
    [1, 6, 22, 3]
  ]) {
    await chooseEnds(page, from, to);
    await expectAnswer(page, capacity);
    await expect(
      page.getByRole('list', { name: 'Optimal routes' }).getByRole('listitem')
    ).toHaveCount(routes);
  }

  await chooseEnds(page, 5, 3);
  for (const text of [
    '3 arcs (fewest) · critical: 2 → 4',
    'the set {2, 5}',
    '2 → 4 (now 23): can raise the answer to 28',
    '2 → 4 (now 23): without it, the answer falls to 22'
  ]) {
    await expect(explanation(page)).toContainText(text);
  }
  await page.getByText('Check a route of your own').click();
  await button(explanation(page), 'Vertex 3').click();
  await expect(explanation(page)).toContainText('Not optimal. The route 5 → 3 carries 2');
  await page.getByText('Table 2: all pairs').click();
  await expect(page.getByRole('gridcell', { name: /^From 1 to 5/ })).toHaveText(/22\s+1\s→ 5/);
  expect(await copied(page, 'Copy Table 2')).toContain(
    '22; ⟨1,5,2,3,6⟩; ⟨1,5,2,4,3,6⟩; ⟨1,5,2,4,6⟩'
  );
  const table = unzipSync(await downloaded(page, 'Download Table 2 for Word'));
  expect(strFromU8(table['word/document.xml'])).toContain('⟨1,5,2,4,3,6⟩');
  await page.getByRole('gridcell', { name: /^From 4 to 3/ }).click();
  await expectAnswer(page, 30, 'from 4 to 3');
  await chooseEnds(page, 5, 3);
  await setOption(page, 'Rule', 'simple');
  await option(page, 'Last step');
  await expect(view(page, 'working').getByRole('button', { name: /^Iteration/ })).toHaveCount(5);
  await button(page, 'Show the estimates').click();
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
    await expectAnswer(page, 23);
  }
  await chooseEnds(page, 3, 3);
  await expect(result(page)).toContainText('the same vertex');
  await choosePreset(page, 'No route');
  await expect(result(page)).toContainText('There is no route from 1 to 5');
});

test('the grid edits, pastes, renames and undoes', async ({ page }) => {
  await button(page, 'Grid').click();
  await entry(page, 1, 3).click();
  for (const key of ['ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
  await expect(entry(page, 2, 4)).toBeFocused();
  await page.keyboard.type('40');
  await expectAnswer(page, 28);
  await page.keyboard.press('Control+z');
  await expect(entry(page, 2, 4)).toHaveValue('23');
  await button(page, 'Redo').click();
  await expectAnswer(page, 28);

  await entry(page, 5, 3).fill('4o');
  await entry(page, 1, 2).focus();
  await expect(page.getByRole('alert')).toContainText('Row “5”, column “3”: “4o”');
  await expect(entry(page, 5, 3)).toHaveValue('4o');
  await paste(entry(page, 5, 3), '50\t1\n2\t3\n');
  await expectAnswer(page, 50);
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
  await expectAnswer(page, 7.5, 'from A to B');
  await upload(
    page,
    'a.graphml',
    '<graphml><graph><node id="x"/><node id="y"/><edge source="x" target="y"><data key="c">4</data></edge></graph></graphml>'
  );
  await expectAnswer(page, 4, 'from x to y');
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['digraph { p -> q [capacity=3] }'], 'a.dot'));
    return transfer;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expectAnswer(page, 3, 'from p to q');
});

test('a seeded random matrix repeats, and the worst case has n − 2 estimates', async ({ page }) => {
  await (await menu(page, 'New')).getByText('Random matrix').click();
  await button(page, 'Make it').click();
  await expect(page.getByText('Random 8 × 8')).toBeVisible();
  const drawn = await pasteBox(page).inputValue();
  await choosePreset(page, 'Worst case');
  await slider(page).press('End');
  await slider(page).press('ArrowLeft');
  await expect(page.locator('.player')).toContainText('Iteration 6');
  await button(await menu(page, 'New'), 'Make it').click();
  await expect(pasteBox(page)).toHaveValue(drawn);
});

const controlsInView = (page) =>
  page
    .locator('main :is(a, button, select, input, textarea, summary)')
    .evaluateAll(
      (all) =>
        all.filter(
          (control) =>
            control.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
            control.getBoundingClientRect().top < innerHeight
        ).length
    );

test('a new network shows its route among few controls, and plays from the start', async ({
  page
}) => {
  expect(await controlsInView(page)).toBeLessThanOrEqual(24);
  await pasteBox(page).fill('Depot -- Ash 44 t\nAsh -- Site 26 t');
  await expectAnswer(page, '26 t', 'by Depot → Ash → Site');
  await expect(view(page, 'graph').locator('.number[data-role=critical]')).toHaveText('26 t');
  await expect(page.getByText('A list of 2 two-way arcs, in t.')).toBeVisible();
  // Undo has joined them.
  expect(await controlsInView(page)).toBeLessThanOrEqual(25);
  await button(page, 'Play').click();
  await expect(page.getByRole('status')).toContainText('We want the widest route');
});

test('a new matrix is typed straight through with Tab and Enter', async ({ page }) => {
  // The first two rows and the last two, which the grid has to scroll to, hold a chain.
  const chain = [0, 1, 12, 13];
  const rows = Array.from({ length: 14 }, () => Array(14).fill(0));
  for (const [link, j] of chain.slice(1).entries())
    [rows[chain[link]][j], rows[j][chain[link]]] = [20 + j, 3];
  await (await menu(page, 'New')).getByLabel('Vertices', { exact: true }).fill('14');
  await page.keyboard.press('Enter');
  await expect(entry(page, 1, 1)).toBeFocused();
  for (const [i, row] of rows.entries()) {
    if (!chain.includes(i)) await page.keyboard.press('ArrowDown');
    else
      for (const [column, value] of row.entries()) {
        if (value) await page.keyboard.type(`${value}`);
        await page.keyboard.press(column < 13 ? 'Tab' : 'Enter');
      }
  }
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.keyboard.type('8');
  await expect(page.getByRole('alert')).toContainText('on the diagonal in row “14”');
  await entry(page, 14, 14).press('Shift+Tab');
  await page.keyboard.type('5');
  await page.keyboard.press('Tab');
  rows[13][12] = 5;
  await expectAnswer(page, 21, 'from 1 to 14');
  await expectFragment(page).toContain(`matrix=${rows.join(';')}`);
});

test('a route of right-to-left names runs the way of its arrows', async ({ page }) => {
  const names = ['חיפה', 'עכו', 'القدس'];
  await pasteBox(page).fill(`${names[0]},${names[1]},7\n${names[1]},${names[2]},3`);
  await expectAnswer(page, 3);
  const lefts = await result(page)
    .locator('.rest > * > b')
    .evaluate(
      ({ firstChild: text }, names) =>
        names.map((name) => {
          const range = new Range();
          range.setStart(text, text.data.indexOf(name));
          range.setEnd(text, text.data.indexOf(name) + name.length);
          return range.getBoundingClientRect().left;
        }),
      names
    );
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the ends, the answer, the graph and Play are in view, and the editor is one tap away', async ({
    page
  }) => {
    for (const part of [
      page.getByLabel('From', { exact: true }),
      result(page),
      view(page, 'graph'),
      button(page, 'Play')
    ])
      await expect(part).toBeInViewport({ ratio: 1 });
    await expect(view(page, 'graph').getByText('Only the widest arcs are drawn.')).toBeVisible();
    await button(page, 'Edit').tap();
    await expect(pasteBox(page)).toBeInViewport({ ratio: 1 });
  });
});
