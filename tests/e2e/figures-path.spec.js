import { figuresOf, tryFigures } from './figure.js';
import { cell, chooseEnds, expect, slider, test } from './fixtures.js';

test('on the home page the truck drives as far as its load allows', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const { scope, says, signs, truckAt } = (await figuresOf(page, '/'))('Load the truck');
  for (const [load, island, closed, words] of [
    [41, 'Quarry', 7, 'cannot even leave'],
    [26, 'Farm', 3, 'takes only 21'],
    [21, 'Harbour', 3, 'no heavier truck can'],
    [14, 'Harbour', 1, 'Could a heavier truck'],
    [33, 'Mill', 5, 'takes only 32']
  ]) {
    await slider(scope, 'Load').fill(`${load}`);
    await says(words);
    await expect(signs('closed')).toHaveCount(closed);
    await expect(scope.locator('.truck')).toHaveText(`${load} t`);
    await truckAt(island);
  }
});

test('a drag across the map moves the load too', async ({ page }) => {
  const { scope, truckAt } = (await figuresOf(page, '/'))('Load the truck');
  const { x, y } = await scope.locator('.truck').boundingBox();
  await page.mouse.move(x + 20, y + 10);
  await page.mouse.down();
  await page.mouse.move(x - 280, y + 10, { steps: 3 });
  await truckAt('Harbour');
});

test.describe('with a thumb', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test('the load is dragged with the map and its words in view', async ({ page }) => {
    const { scope, says } = (await figuresOf(page, '/'))('Load the truck');
    await expect(scope).toBeInViewport({ ratio: 1 });
    const { x, y, width, height } = await slider(scope, 'Load').boundingBox();
    const screen = await page.context().newCDPSession(page);
    for (const [type, share] of [
      ['touchStart', 0.6],
      ['touchMove', 0.4],
      ['touchMove', 0.2]
    ])
      await screen.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: [{ x: x + share * width, y: y + height / 2 }]
      });
    await says('tonnes reaches the Harbour');
  });
});

test(
  'the figures of the problem',
  tryFigures('/lessons/the-problem', {
    async 'neither obvious plan is the best drive'(figure) {
      const { scope, says, press, signs, truckAt } = figure('Drive a route');
      await press('Harbour');
      await says('No bridge leads from the Quarry to the Harbour');
      await press(/^Fewest bridges/);
      await expect(signs('critical')).toHaveText(/14/);
      await press('Start again', 'Mill', 'Chapel', 'Market', 'Harbour');
      await says('18 tonnes. We took the strongest bridge at every turn');
      await expect(scope).toContainText(
        /Fewest bridges: 14 t\s*Strongest next bridge: 18 t\s*Your best: 18 t/
      );
      await press('Start again', 'Farm', /^Farm–Market/);
      await truckAt('Market');
      await press('Harbour');
      await says('21 tonnes. No route carries more');
    },

    async 'a one-way bridge has one entry'(figure) {
      const { scope, press } = figure('A one-way bridge');
      const entries = () =>
        Promise.all([cell(scope, 1, 2), cell(scope, 2, 1)].map((td) => td.innerText()));
      await press(/Quarry–Mill/);
      await expect.poll(entries).toEqual(['40', '·']);
      await press(/Quarry–Mill/);
      await expect.poll(entries).toEqual(['·', '40']);
    },

    async 'building a route on Table 1'(figure) {
      const { scope, says, press } = figure('Build a route');
      await press(4, 5, 3, 6);
      await says('min{5, 7, 2, 29} = 2. Its critical arc is 5 → 3');
      await press('Start again');
      await cell(scope, 2, 4).click();
      await says('starts at 2');
      // The pointer passes through a label to the arc beneath it.
      const label = scope.locator('[data-view=graph] .number', { hasText: /^22$/ });
      await label.hover({ force: true });
      await expect(cell(scope, 1, 5)).toHaveClass(/lit/);
      await label.click({ force: true });
      for (const arc of [
        [5, 2],
        [2, 4],
        [4, 6]
      ])
        await cell(scope, ...arc).click();
      await says('No route carries more than yours');
    }
  })
);

for (const reducedMotion of ['reduce', 'no-preference']) {
  test(`the map becomes a graph and a matrix, with motion: ${reducedMotion}`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion });
    const { scope, says, press } = (await figuresOf(page, '/lessons/the-problem'))(
      'From map to matrix'
    );
    await press('Graph');
    await expect(scope.locator('.waves')).toHaveCSS('opacity', '0');
    await expect(scope.locator('td')).toHaveCount(0);
    await press('Matrix');
    await expect(scope.locator('td', { hasText: /\d/ })).toHaveCount(16);
    await cell(scope, 4, 5).focus();
    await says('The 21 in row Farm and column Market');
    await expect(scope.locator('.sign.lit')).toHaveText('21');
    await press('Map');
    await expect(scope.locator('.waves')).toHaveCSS('opacity', '1');
  });
}

test('the scale marks the steps that a falling threshold wastes', async ({ page }) => {
  const figure = await figuresOf(page, '/lessons/thresholds');
  const map = figure('on the map');
  await slider(map.scope, 'Load').fill('21');
  await expect(map.scale).toHaveAccessibleName(
    /40: \+ Mill. 36: wasted. 32: \+ Chapel. 26: \+ Farm. 21: arrives.$/
  );
  await map.truckAt('Harbour');

  const { scope, says, reached, notes } = figure('on Table 1');
  await slider(scope, 'Threshold').fill('25');
  await says('but the reached set stays the same');
  await expect(scope.locator('td[data-role]')).toHaveCount(6);
  await slider(scope, 'Threshold').press('ArrowLeft');
  await says('so it is the answer');
  await slider(scope, 'Threshold').press('ArrowLeft');
  await expect(reached).toHaveCount(5);
  await expect(notes).toHaveText([
    /reached\s*set\s*I/,
    /threshold\s*set\s*G/,
    /beyond\s*the\s*target/
  ]);
});

test(
  'the figures of the method',
  tryFigures('/lessons/the-method', {
    async 'the first estimate is the tighter end'(figure) {
      const [map, table] = ['the map', 'Table 1'].map((name) =>
        figure(`The first estimate, on ${name}`)
      );
      await expect(map.signs('chosen')).toHaveText(/36/);
      await chooseEnds(map.scope, 'Farm', 'Chapel');
      await expect(map.signs('chosen')).toHaveText(/26/);
      await expect(map.signs('candidate')).toHaveText(/32/);
      await chooseEnds(table.scope, 5, 3);
      await table.says(/28 in row 5.*30 in column 3.*estimate is 28/);
    },

    async 'growing meets a fork, a dead end and a cycle'(figure) {
      const [map, table] = ['the map', 'Table 1'].map((name) =>
        figure(`Grow the branches, on ${name}`)
      );
      await map.says('the route forks');
      await map.press('Market');
      await map.says('takes only 14');
      await map.press('Mill', 'Quarry');
      await map.says('may not go back');
      await map.press('Farm');
      await map.says('First finish the branch');
      await map.press('Chapel');
      await map.says('a dead end');
      await map.press('Farm', 'Market', 'Harbour');
      await map.says('No fork is left');

      await table.press(6);
      await table.says('would close a cycle');
      await cell(table.scope, 3, 1).click();
      await table.press(5, 2, 4);
      for (const ending of ['↺ cycle', '✕ dead end', '✓ target'])
        await expect(table.scope.locator('[data-view=tree]').getByText(ending)).toBeVisible();
      await table.says('3 → 5 → 2 → 4 carries 23');
    },

    async 'only the widest way out lowers the estimate'(figure) {
      const [map, table] = ['the map', 'Table 1'].map((name) =>
        figure(`Pick the way out, on ${name}`)
      );
      await map.press(/Farm–Market/);
      await map.says('cannot get to it');
      await map.press(/Quarry–Farm/);
      await map.says('so does a stronger one');
      await expect(map.reached).toHaveCount(2);
      await map.press(/Mill–Chapel/, /Quarry–Farm/, /Farm–Market/);
      await expect(map.scope).toContainText('36, 32, 26, 21 ✓');
      await map.truckAt('Harbour');

      await cell(table.scope, 6, 3).click();
      await table.says('It leads to vertex 3, which we have already reached');
      await cell(table.scope, 3, 5).click();
      await table.says('24 is the answer');
      await expect(table.scope.locator('.lit')).toHaveCount(0);
    },

    async 'the flowchart lights the step in hand'(figure) {
      const { scope, goTo } = figure('The flowchart');
      await goTo(8);
      await expect(scope.getByRole('img', { name: /^Flowchart/ }).locator('.lit')).toContainText(
        '5°'
      );
    }
  })
);

test('the tempting 27 moves no fence', async ({ page }) => {
  const { says, press, reached } = (await figuresOf(page, '/lessons/example-2'))(
    'The tempting entry'
  );
  await press('Lower the estimate to 27');
  await says('for nothing');
  await expect(reached).toHaveCount(2);
  await press('Lower the estimate to 23');
  await expect(reached).toHaveCount(5);
});
