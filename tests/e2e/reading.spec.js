import {
  axe,
  button,
  expect,
  expectAnswer,
  expectFragment,
  expectStored,
  exported,
  isolatedTest,
  open,
  pasteBox,
  result,
  showReading,
  test,
  upload,
  view
} from './fixtures.js';

const BRIDGES =
  'from,to,km,weight limit\nQuarry,Mill,12,18 t\nMill,Quay,30,7.5 t\nQuarry,Quay,25,3.5 t';
const role = (page, name) => page.getByRole('radio', { name: `Column ${name}`, exact: true });

test.beforeEach(({ page }) => open(page, '/playground'));

test('the reading is shown, and each part of it changes in one click', async ({ page }) => {
  await pasteBox(page).fill(BRIDGES);
  await expectAnswer(page, '7.5 t', 'from Quarry to Quay');
  await expect(page.getByRole('radio')).toHaveCount(0);
  await showReading(page);
  await expect(role(page, 'weight limit: capacity')).toBeChecked();
  await expect(page.getByRole('columnheader', { name: 'km ignored' })).toBeVisible();
  await expect(view(page, 'graph')).toContainText('7.5 t');
  expect((await axe(page).include('[aria-label=Network]').analyze()).violations).toEqual([]);

  await role(page, 'km: capacity').click();
  await expectAnswer(page, '25 km');
  await role(page, 'to: from').click();
  await expect(result(page)).toContainText('no route from Quarry to Quay');
  await button(page, 'Two-way').click();
  await expectAnswer(page, '25 km');
  await button(page, /^Forget my choices/).click();
  await expectAnswer(page, '7.5 t');
  await page.getByLabel('Unit', { exact: true }).fill('kg');
  await page.keyboard.press('Enter');
  await expectAnswer(page, '7,500 kg');
  await expect(pasteBox(page)).toHaveValue(BRIDGES);
});

test('a file keeps its text, its unit and the choices made for it', async ({ page }) => {
  const text = 'from,to,day,night\nMill,Quay,2 Gbps,700 Mbps';
  await upload(page, 'links.csv', text);
  await expectAnswer(page, 23, 'For the last good network');
  await expect(page.getByText('not your new input')).toBeInViewport();
  await expect(role(page, 'night: capacity')).toBeVisible();
  await button(page, 'Capacity is “night”').click();
  await expectAnswer(page, '700 Mbps');
  await expectStored(page).toMatchObject({ text });
  await open(page, '/playground');
  await showReading(page);
  await expect(role(page, 'night: capacity')).toBeChecked();
  await expectAnswer(page, '700 Mbps');
  expect(`${await exported(page, 'Matrix as CSV')}`).toContain('from\\to (Mbps),Mill,Quay');
  expect(`${await exported(page, 'Graph as SVG')}`).toContain('700\u00a0Mbps');
});

test('arcs with no capacity stand beside the answer, for whoever opens the link', async ({
  page,
  forgetAll
}) => {
  await pasteBox(page).fill('Mill -> <b>Ford</b> 9 t\n<b>Ford</b> -> Quay');
  await expectFragment(page).toContain('unrated=2-3');
  const link = page.url();
  for (const isVisitor of [false, true]) {
    if (isVisitor) await forgetAll().then(() => open(page, link));
    await expect(result(page)).toContainText(
      'from Mill to Quay, leaving out 1 arc with no capacity'
    );
    await expect(result(page)).toContainText('<b>Ford</b> → Quay');
    await expectAnswer(page, 'no route');
    await result(page).getByLabel('Default capacity').fill('six');
    await button(result(page), 'Use').click();
    await expect(result(page).getByRole('alert')).toContainText('“six” is not a number');
    await result(page).getByLabel('Default capacity').fill('6');
    await button(result(page), 'Use').click();
    await expectAnswer(page, '6 t');
  }
});

test('a doubt comes with its button, and a query sets the ends', async ({ page }) => {
  await pasteBox(page).fill(',A,B,C\nA,,,\nB,8,,\nC,3,6,');
  await button(page, 'Make them two-way').click();
  await expectAnswer(page, 6, 'from A to C');
  await pasteBox(page).fill('0 9 999\n9 0 5\n999 5 0');
  await button(page, 'Take 999 as no arc').click();
  await expectAnswer(page, 5, 'from 1 to 3');
  await pasteBox(page).fill('3 2\n1 2 5\n2 3 7\n2 3 80');
  await expectAnswer(page, 7, 'from 2 to 3');
});

test('on a phone, a caution or a question is not lost under the folded editor', async ({
  page
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const [caution, question] = ['from,to,cap,state\na,b,5,closed', 'from,to,day,night\na,b,5,7'];
  await button(page, 'Edit').click();
  for (const [text, reminder, told] of [
    [caution, 'The answer may be wrong. See why', 'marked “closed”'],
    [question, /not been read yet/, 'Choose one']
  ]) {
    await pasteBox(page).fill(text);
    await expect(page.getByText(told)).toBeVisible();
    await expect(button(page, reminder)).toBeHidden();
    await button(page, 'Done').click();
    await button(page, reminder).click();
    await expect(page.getByText(told)).toBeVisible();
  }
});

test('another reading is told beside the answer while it would change it', async ({ page }) => {
  await pasteBox(page).fill('from,to,limit\nDepot,Ford,30 t\nSite,Ford,26 t\nDepot,Site,7.5 t');
  await expect(result(page)).toContainText('If these arcs run both ways, the answer is 26 t.');
  await page.getByLabel('To', { exact: true }).selectOption('Ford');
  await expect(result(page)).not.toContainText('both ways');
  await page.getByLabel('To', { exact: true }).selectOption('Site');
  await button(page, 'Keep as read').click();
  await expect(result(page)).not.toContainText('both ways');
  await expect(result(page)).toBeFocused();
  await page.keyboard.press('Control+z');
  await button(page, 'Make them two-way').click();
  await expectAnswer(page, '26 t');
});

isolatedTest(
  'an encoding is chosen by its names, and a format’s reader loads only for that format',
  async ({ page }) => {
    const sizes = [];
    page
      .context()
      .on('response', async (response) =>
        sizes.push((await response.body().catch(() => '')).length)
      );
    await upload(page, 'gbk.csv', Buffer.from('b1b1bea92cc9cfbaa32c39', 'hex'));
    await button(page, /^北京, 上海/).click();
    await expectAnswer(page, 9, 'from 北京 to 上海');
    expect(Math.max(...sizes)).toBeLessThan(500_000);
    await upload(page, 'a.dot', 'digraph { "a" + "b" -> c [label=5] }');
    await expectAnswer(page, 5, 'from ab to c');
    await expect.poll(() => Math.max(...sizes)).toBeGreaterThan(500_000);
  }
);
