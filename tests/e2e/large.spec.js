import {
  button,
  expect,
  expectAnswer,
  expectStored,
  explanation,
  isolatedTest,
  menu,
  open,
  paste,
  pasteBox,
  ready,
  slider,
  test,
  upload
} from './fixtures.js';

/** A chain that narrows at every hundredth arc, with a narrow way round each vertex. */
const roads = (size) =>
  Array.from(
    { length: size - 1 },
    (_, i) =>
      `town ${i},town ${i + 1},${i === size - 2 ? 9999 : 5000 - Math.floor(i / 100)}\n${i ? `town ${i - 1},town ${i + 1},3\n` : ''}`
  ).join('');

test.beforeEach(({ page }) => open(page, '/playground'));

test('1,000 vertices are read, searched, stepped through and edited', async ({ page }) => {
  await upload(page, 'roads.csv', `from,to,capacity\n${roads(1000)}`);
  await expectAnswer(page, 4991, 'from town 0 to town 999');
  await page.getByLabel('To', { exact: true }).fill('town 250');
  await expectAnswer(page, 4998);
  await page.getByLabel('To', { exact: true }).fill('town 999');
  await expect(slider(page)).toHaveAttribute('max', '11');

  await slider(page).fill('0');
  const picture = () => page.locator('.player canvas').evaluate((canvas) => canvas.toDataURL());
  const pictures = [await picture()];
  for (const reached of [101, 201]) {
    await button(page, 'Next step').click();
    await expect(page.getByRole('status')).toContainText(`holds ${reached} of the 1,000 vertices`);
    pictures.push(await picture());
  }
  await button(page, 'Zoom in on the matrix').click();
  await expect.poll(picture).not.toBe(pictures.at(-1));
  expect(new Set(pictures).size).toBe(3);
  await expect(
    page.getByRole('group', { name: 'Graph of 1,000 vertices, 201 of them marked' })
  ).toBeVisible();

  await button(page, 'Find the arcs to widen').click();
  await expect(explanation(page)).toContainText('widen at least two');
  await button(page, 'Grid').click();
  const grid = page.getByRole('grid', { name: 'Edit the matrix' });
  expect(await grid.getByRole('textbox').count()).toBeLessThan(400);
  await grid.getByLabel('From town 0 to town 1', { exact: true }).fill('77');
  await page.keyboard.press('Enter');
  await expectAnswer(page, 77);

  // A matrix this large is stored in another form, a moment after the edit.
  await expectStored(page).toMatchObject({ firstArc: 77 });
  await open(page, '/playground');
  await expectAnswer(page, 77);
});

isolatedTest('a long job is cancelled, and a newer edit supersedes one', async ({ page }) => {
  await upload(page, 'roads.csv', `from,to,capacity\n${roads(250)}`);
  await expectAnswer(page, 4998, 'to town 249');
  await ready(page);
  // Held back, so that the job is sure to be running when it is cancelled.
  await page.route('**/workers/*.js', () => {});
  await button(page, 'Find the arcs not to lose').click();
  await button(explanation(page), 'Cancel').click();
  await expect(button(page, 'Find the arcs not to lose')).toBeVisible();
  await page.unrouteAll({ behavior: 'ignoreErrors' });

  // In one call, so that the paste is sure to be still in the reading when the edit comes.
  await pasteBox(page).evaluate((box) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', `${'7,'.repeat(399)}7\n`.repeat(400));
    box.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true })
    );
    box.focus();
    box.select();
    box.dispatchEvent(new InputEvent('beforeinput', { bubbles: true }));
    box.value = '0 5\n0 0';
    box.dispatchEvent(new InputEvent('input', { bubbles: true }));
  });
  await expectAnswer(page, 5, 'from 1 to 2');
  await expect(page.getByRole('progressbar')).toHaveCount(0);
});

test('a dense network says that it is too large for a link', async ({ page }) => {
  await paste(pasteBox(page), `${'7,'.repeat(399)}7\n`.repeat(400));
  await expectAnswer(page, 7, 'to 400');
  await expect(await menu(page, 'Share')).toContainText(/too large for a link.*Network file/s);
  await expect(page).not.toHaveURL(/#/);
});

test('30 equal vertices list their routes a page at a time', async ({ page }) => {
  await pasteBox(page).fill(`${'5 '.repeat(30)};`.repeat(30));
  await expect(explanation(page)).toContainText('more than 1,000 optimal routes');
  await button(page, 'More optimal routes').click();
  await expect(explanation(page)).toContainText('9–16 of the 1,000 listed');
  await page.getByLabel('Your route', { exact: true }).fill('1, 17, 30');
  await button(page, 'Check').click();
  await expect(explanation(page)).toContainText('Optimal. The route 1 → 17 → 30 carries 5');
});
