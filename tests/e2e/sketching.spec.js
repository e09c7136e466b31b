import { gridCsv } from '../towns.js';
import {
  axe,
  graphCard,
  button,
  expect,
  expectAnswer,
  expectFragment,
  expectStored,
  exported,
  myNetworks,
  open,
  pasteBox,
  ready,
  result,
  showReading,
  test,
  titleMenu,
  upload
} from './fixtures.js';
import { PHONE, pointerOn } from './pointer.js';

const TOWNS = { A: [0.15, 0.5], B: [0.4, 0.2], C: [0.4, 0.85], D: [0.65, 0.45], E: [0.85, 0.75] };
const MATRIX = '0,40,30,0,0;40,0,0,26,0;30,0,0,18,9;0,26,18,0,36;0,0,9,36,0';
const ROADS = 'road,from,to,limit,km\nA1,Mill,Ford,40,12\nB2,Ford,Quay,26,3\nC3,Mill,Quay,18,8';
const form = (page, name) => page.getByRole('form', { name, exact: true });

for (const [device, isFinger] of [
  ['a mouse', false],
  ['a finger', true]
]) {
  test.describe(device, () => {
    test.use(isFinger ? PHONE : {});

    test('draws five towns, closes a two-way road, and finds both after a reload', async ({
      page
    }) => {
      const pointer = pointerOn(page, isFinger);
      await open(page, '/playground');
      await pointer.beginDrawing();
      await expect(result(page)).toContainText('no network yet');
      const clicked = {};
      for (const [name, place] of Object.entries(TOWNS))
        clicked[name] = await pointer.addTown(name, ...place);
      for (const [name, [x, y]] of Object.entries(clicked))
        expect(await pointer.town(name)).toEqual([
          expect.closeTo(x, -0.7),
          expect.closeTo(y, -0.7)
        ]);
      for (const [built, road] of [
        'A B 40',
        'D B 26',
        'A C 30',
        'C D 18',
        'D E 36',
        'C E 9'
      ].entries())
        await pointer.build(...road.split(' '), !isFinger && built > 0);
      await expectAnswer(page, 26, 'from A to E');

      await pointer.press('What if');
      await pointer.clickBridge('B', 'D');
      await expectAnswer(page, 18);
      await expectFragment(page).toMatch(new RegExp(`closed=2-4,4-2&.*&matrix=${MATRIX}`));
      await expect((await myNetworks(page)).first()).toContainText('5 vertices, 12 arcs');
      await page.reload();
      await ready(page);
      await expectAnswer(page, 18, 'closed, the greatest capacity from A to E');
      await expect(result(page)).toContainText('Without your change, it is 26');
      await expect(graphCard(page).locator('[data-vertex]')).toHaveCount(5);

      await graphCard(page).scrollIntoViewIfNeeded();
      await pointer.clickBridge('B', 'D');
      await expectAnswer(page, 26, 'The greatest capacity from A to E');
    });
  });
}

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the forms, the panel and the list fit and are accessible', async ({ page }) => {
    const pointer = pointerOn(page, true);
    await open(page, `/playground#matrix=${MATRIX}&labels=A,B,C,D,E&closed=3&need=35`);
    for (const [part, show] of [
      ['.playground', () => {}],
      ['.graph-card', () => pointer.press('Draw').then(() => pointer.clickBridge('B', 'D'))],
      [
        'dialog',
        async () => {
          await button(await titleMenu(page), 'Keep in My networks').tap();
          await page.keyboard.press('Escape');
          await myNetworks(page);
        }
      ]
    ]) {
      await show();
      await expect(page.locator(part)).toBeVisible();
      expect(
        (
          await axe(page, part !== '.playground')
            .include(part)
            .analyze()
        ).violations
      ).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });

  test('a swipe over the ground scrolls the page, and adds no town', async ({ page }) => {
    const pointer = pointerOn(page, true);
    await open(page, '/playground');
    await pointer.beginDrawing();
    await pointer.addTown('A', 0.2, 0.2);
    const before = await page.evaluate(() => scrollY);
    await pointer.drag(await pointer.ground(0.7, 0.8), await pointer.ground(0.7, 0.3));
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before);
    await expect(graphCard(page).locator('[data-vertex]')).toHaveCount(1);
  });
});

test('towns and bridges are changed in place, and undo takes each change back', async ({
  page
}) => {
  const pointer = pointerOn(page);
  await open(page, `/playground#matrix=${MATRIX}&labels=A,B,C,D,E`);
  await pointer.press('Draw');
  await pointer.clickBridge('B', 'D');
  await page.getByLabel(/^\s*Capacity/).fill('2o');
  await pointer.clickTown('A');
  await expect(form(page, 'Arc').getByRole('alert')).toContainText('Capacity: “2o”');
  await page.getByLabel(/^\s*Capacity/).fill('33');
  await pointer.press('Done');
  await expectFragment(page).toContain('0,40,30,0,0;40,0,0,33,0;30,0,0,18,9;0,33,');

  await pointer.clickBridge('B', 'D');
  for (const name of ['One-way', 'Reverse']) await pointer.press(name);
  await page.keyboard.press('Enter');
  await expectAnswer(page, 18);

  await pointer.clickTown('D');
  await page.getByLabel('Name', { exact: true }).fill('B');
  await pointer.press('Target');
  await expect(form(page, 'Vertex').getByRole('alert')).toContainText('that name is taken');
  await page.getByLabel('Name', { exact: true }).fill('<i>Dale');
  await pointer.press('Target');
  await expectAnswer(page, 18, 'from A to <i>Dale');
  await pointer.clickTown('C');
  await pointer.press('Delete');
  await expect(result(page)).toContainText('There is no route');

  for (let edit = 0; edit < 5; edit++) await button(page, 'Undo').click();
  await expectFragment(page).toContain(`labels=A,B,C,D,E&matrix=${MATRIX}`);

  const [place, other] = [await pointer.ground(0.5, 0.5), await pointer.town('B')];
  await pointer.drag(await pointer.town('A'), place);
  expect(await pointer.town('A')).toEqual(place.map((value) => expect.closeTo(value, -0.7)));
  expect(await pointer.town('B')).toEqual(other);
});

test('a drawing of one town survives a reload, and unread text is not drawn over', async ({
  page
}) => {
  const pointer = pointerOn(page);
  await open(page, '/playground');
  await pointer.beginDrawing();
  await pointer.addTown('A', 0.3, 0.3);
  await expect(await myNetworks(page)).toHaveText([/^A\s+1 vertex/]);
  await page.reload();
  await pointer.clickTown('A');
  await pointer.press('Delete');
  await pasteBox(page).fill('0 4 2\n3 0\n6 5 0');
  await expect(page.getByRole('alert')).toBeVisible();
  await pointer.press('Add vertex');
  await expect(graphCard(page).getByRole('status')).toContainText('Mend it first');
  await expect(pasteBox(page)).toHaveValue('0 4 2\n3 0\n6 5 0');
});

test('the keyboard alone draws a network', async ({ page }) => {
  const enter = (name) => button(page, name).press('Enter');
  await open(page, '/playground');
  await page.locator('summary', { hasText: /^New$/ }).press('Enter');
  for (const name of ['Drawing', 'Add vertex']) await enter(name);
  await page.keyboard.type('Mil');
  await page.keyboard.press('Enter');
  for (const name of ['Add vertex', 'Vertex Mil']) await enter(name);
  await page.keyboard.type('Mill');
  await page.keyboard.press('Enter');
  await expect(button(graphCard(page), 'Vertex Mill')).toBeFocused();
  await page.keyboard.press('Enter');
  for (const name of ['Arc to…', 'Vertex A']) await enter(name);
  await page.keyboard.type('7.5 t');
  await page.keyboard.press('Enter');
  await expectAnswer(page, '7.5 t', 'from Mill to A');

  await page.locator('summary', { hasText: 'By name' }).press('Enter');
  await enter('Edit the arc');
  await expect(page.getByLabel(/^\s*Capacity/)).toBeFocused();
  await page.keyboard.type('9');
  await page.keyboard.press('Escape');
  await expect(form(page, 'Arc')).toHaveCount(0);
  await expectFragment(page).toContain('matrix=0,7.5;7.5,0');
});

test('an edge list stays a list, with its columns and its order', async ({ page }) => {
  const pointer = pointerOn(page);
  await open(page, '/playground');
  await upload(page, 'roads.csv', ROADS);
  await expectAnswer(page, 26);
  await showReading(page);
  await button(page, 'Two-way').click();
  await expectFragment(page).toContain('matrix=0,40,18;40,0,26');
  await pointer.press('Draw');
  await pointer.clickBridge('Ford', 'Quay');
  const unzoomed = await pointer.town('Ford');
  await page.getByLabel(/^\s*Capacity/).fill('31');
  await page.mouse.move(...(await pointer.ground(0.03, 0.5)));
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -20);
  await page.keyboard.up('Control');
  await expect.poll(() => pointer.town('Ford')).not.toEqual(unzoomed);
  await pointer.press('Done');
  await expect(pasteBox(page)).toHaveValue(ROADS.replace('26', '31'));
  expect(`${await exported(page, 'Your list of arcs')}`).toBe(`\ufeff${ROADS.replace('26', '31')}`);
  await expectAnswer(page, 31);
  await expectStored(page).toMatchObject({ text: ROADS.replace('26', '31') });
  await expect(await myNetworks(page)).toHaveText([/^roads\.csv\s+3 vertices, 6 arcs/]);
});

test('a network of hundreds of towns is edited too', async ({ page }) => {
  await open(page, '/playground');
  const csv = gridCsv(16, 15);
  await upload(page, 'grid.csv', csv);
  await expect(pasteBox(page)).toHaveValue(csv);
  await button(page, 'Draw').click();
  await expect(graphCard(page).locator('svg')).toBeVisible();
  await page.getByText('By name').click();
  await button(page, 'Edit the arc').click();
  await page.getByLabel(/^\s*Capacity/).fill('123456');
  await button(page, 'Done').click();
  await expect(pasteBox(page)).toHaveValue(/123456/);
  expect((await pasteBox(page).inputValue()).split('\n').slice(5)).toEqual(
    csv.split('\n').slice(5)
  );
});
