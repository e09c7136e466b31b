import { button, expect, open, pasteBox, ready, slider, test, upload } from './fixtures.js';

test('a grid comes from the playground, and is solved, painted, mended and kept', async ({
  page
}) => {
  const literal = '[[5, 1, 7],\n [4, 0, 8],\n [6, 3, 9]]';
  await open(page, '/playground');
  const lead = page.getByRole('link', { name: 'Solve it as a grid' });
  await upload(page, 'oblong.csv', '3,9,1,4\n2,8,7,5');
  await expect(lead).toHaveAttribute('href', /#grid=3%2C9%2C1%2C4%0A2%2C8%2C7%2C5$/);
  await pasteBox(page).fill('8 1\n3 6');
  await expect(page.getByRole('note').getByRole('link')).toHaveAttribute('href', /#grid=8%201/);
  await pasteBox(page).fill(literal);
  await expect(page.getByRole('note')).toHaveCount(0);
  await expect(lead).toHaveAttribute('href', /#grid=%5B/);
  await lead.click();
  const figure = page.getByRole('figure', { name: 'Three puzzles on a grid' });
  const [box, answer] = [figure.getByLabel('Paste a grid'), figure.locator('[data-answer]')];
  await expect(box).toHaveValue(literal);
  await ready(page);
  for (const [problem, value] of Object.entries({ highest: '9', step: '6', lowest: '3' })) {
    await figure.getByLabel('Problem').selectOption(problem);
    await expect(answer).toHaveText(value);
  }
  await slider(figure).fill('1');
  await expect(figure.getByRole('status')).toContainText('the estimate falls to 3');

  async function clickCell(height) {
    const number = figure.locator('[data-view=grid] text').getByText(height, { exact: true });
    await number.first().click({ force: true });
  }
  await clickCell('7');
  await button(figure, 'Paint').click();
  await figure.getByLabel('Paint cells').fill('-2');
  await clickCell('3');
  await expect(answer).toHaveText('1');
  await expect(box).toHaveValue(/\[ 6, -2, {2}9\]\]$/);
  await button(figure, 'Undo').click();
  await expect(box).toHaveValue(literal);

  await button(figure, 'Redo').click();
  await expect(answer).toHaveText('1');
  await figure.getByLabel('Problem').selectOption('step');

  await box.fill('1 2 3\n4 5\n6 7 8');
  await expect(figure.getByRole('alert')).toContainText('Row 2 has 2 numbers');
  await page.reload();
  await expect(figure.getByRole('alert')).toContainText('Row 2 has 2 numbers');
  await expect(box).toHaveValue('1 2 3\n4 5\n6 7 8');
  await expect(figure.getByLabel('Problem')).toHaveValue('step');

  const minimax = page.getByRole('figure', { name: 'A minimax route' });
  await minimax.getByRole('textbox').fill('<b> Mill 0\nMill Quay -3\n<b> Quay 4');
  await expect(minimax.locator('[data-answer]')).toHaveText('0');
  await minimax.getByLabel('Mirror: show 5').check();
  await expect(minimax.locator('[data-answer]')).toHaveText('5');
  await expect(minimax.locator('[data-vertex="<b>"]')).toBeVisible();
});
