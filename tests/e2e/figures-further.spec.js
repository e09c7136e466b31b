import { figuresOf, tryFigures } from './figure.js';
import {
  button,
  cell,
  expect,
  isolatedTest,
  open,
  option,
  replay,
  slider,
  test
} from './fixtures.js';

/** A lesson's figure on the map, and its twin on Table 1. */
const twins = (figure, title) => [figure(`${title}, on the map`), figure(`${title}, on Table 1`)];

test('ranking and counting routes', async ({ page }) => {
  const figure = await figuresOf(page, '/lessons/every-route');
  const [map, table] = twins(figure, 'Every route, ranked');
  await slider(map.scope, 'Rank').fill('2');
  await expect(map.signs('critical')).toHaveText(/18/);
  await slider(table.scope, 'Rank').fill('65');
  await table.says(/Route 65 of 65 is .* carries 1\./);
  const count = figure('How many routes');
  await slider(count.scope, 'Vertices').fill('25');
  await count.says('70,273,067,330,330,098,091,156 routes');
  await expect(count.scope.locator('circle')).toHaveCount(25);
});

test('the two rules go down one ladder', async ({ page }) => {
  const [map, table] = twins(await figuresOf(page, '/lessons/next-estimate'), 'Two rules');
  await map.goTo(2);
  await expect(map.scale).toHaveAccessibleName(
    'The paper’s rule: 36, 21. The simple rule: 36, 32, 26.'
  );
  await expect(map.reached).toHaveCount(2);
  await table.goTo(1);
  await table.says('tries 27, but 2 → 5 leads nowhere new');
  await option(table.scope, 'Last step');
  await table.says('after 5 improvements. The paper’s rule needed 1');
  await expect(table.scale.getByText('wasted')).toHaveCount(4);
});

isolatedTest('the experiment is plotted as it runs, and can be cancelled', async ({ page }) => {
  const { scope, press } = (await figuresOf(page, '/lessons/next-estimate'))('The experiment');
  // Held back, so that the job is sure to be running when it is cancelled.
  await page.route('**/workers/**', () => {});
  await press('Run', 'Cancel');
  await expect(scope.getByRole('progressbar')).toHaveCount(0);
  await expect(scope.locator('circle')).toHaveCount(0);
  await page.unrouteAll({ behavior: 'ignoreErrors' });

  await press('Run');
  await expect(scope.getByRole('row', { name: /^100 / })).toContainText('47.0');
  await expect(scope.locator('circle')).toHaveCount(16);

  await scope.getByLabel('Capacities').selectOption('1 to 100');
  await expect(scope.getByRole('row', { name: /^500 / })).toContainText(/0\.0\s*0\.0/);
});

test(
  'the figures of the proof',
  tryFigures('/lessons/proving-optimal', {
    async 'fences and routes close in until they meet'(figure) {
      const [map, table] = twins(figure, 'Fences and routes');
      const between = (floor, ceiling) =>
        expect(map.scale).toHaveAccessibleName(
          `The answer is at least ${floor} and at most ${ceiling}.`
        );
      await between(0, 40);
      await map.press('Harbour');
      await map.says('and the target outside');
      await map.press('Mill', 'Chapel', 'Build a route', 'Market', 'Harbour');
      await between(14, 26);
      await map.press('Draw a fence', 'Farm', 'Build a route', 'Farm', 'Market', 'Harbour');
      await between(21, 21);
      await map.says('meet at 21');

      await table.press(2, 6);
      await table.says(/fence takes 26.*at most 23/);
      await table.press('Build a route', 2, 4);
      await cell(table.scope, 4, 3).click();
      await table.says('meet at 23');
    },

    async 'the paper’s check, and cutting out a cycle'(figure) {
      const check = figure('Check a route');
      await check.press(1, 3);
      await check.says(/^Not optimal.*carries 16/);
      await check.press(2, 4, 3);
      await check.says(/^Optimal.*24.*\{2, 5\}/);
      const cycle = figure('Remove a cycle');
      await expect(cycle.signs('critical')).toHaveText(/14/);
      await cycle.press('Remove the cycle');
      await expect(cycle.signs('critical')).toHaveText(/21/);
    }
  })
);

test('the sweep fills the table, and a cell of Table 2 opens its replay', async ({ page }) => {
  const [map, table] = twins(await figuresOf(page, '/lessons/all-pairs'), 'The sweep');
  const filled = ({ scope }) => scope.locator('td', { hasText: /\d/ });
  await expect(filled(map)).toHaveCount(0);
  await map.goTo(4);
  await expect(filled(map)).toHaveCount(14);
  await expect(cell(map.scope, 3, 4)).toHaveText('26');
  await table.goTo(6);
  await table.says('connects no new pair');
  await option(table.scope, 'Last step');
  await expect(filled(table)).toHaveCount(30);

  const pair = (name) => page.getByRole('gridcell', { name });
  await expect(pair(/^From 1 to 6/).locator('b, b ~ span')).toHaveText([
    '22',
    '1 → 5 → 2 → 3 → 6',
    '1 → 5 → 2 → 4 → 3 → 6',
    '1 → 5 → 2 → 4 → 6'
  ]);
  await pair(/^From 6 to 2/).click();
  await option(replay(page), 'Last step');
  await expect(replay(page).getByRole('status')).toContainText('p* = 24');
});

test('closing bridges until no route is left', async ({ page }) => {
  const [map, table] = twins(await figuresOf(page, '/lessons/incomplete-matrices'), 'Close arcs');
  await map.press(/Market–Harbour/);
  await map.says('heaviest load is 9');
  await expect(map.scope.locator('td[data-role=blocked]')).toHaveCount(2);
  await map.press(/Chapel–Harbour/);
  await map.says('no route from the Quarry to the Harbour');
  await map.press('Reopen them all');
  await map.says('heaviest load is 21');

  await table.press('Close the critical arc');
  await table.says('greatest capacity is 22');
  for (const column of [1, 2, 3, 4, 6]) await cell(table.scope, 5, column).click();
  await table.press('Replay the method');
  await option(replay(page), 'Last step');
  await expect(replay(page).getByRole('status')).toContainText(
    'leave the set {5}, and no arc does'
  );
});

test(
  'the figures of the relatives',
  tryFigures('/lessons/relatives', {
    async 'Dijkstra’s offers rise on the towns'(figure) {
      const map = figure('Dijkstra’s algorithm, on the map');
      for (const [step, offer] of [
        [1, '14'],
        [3, '14 → 18'],
        [4, '18 → 21']
      ]) {
        await map.goTo(step);
        await expect(
          map.scope.locator('.island', { hasText: 'Market' }).locator('.tag')
        ).toHaveText(offer);
      }
    },

    async 'the spanning tree is built bridge by bridge'(figure) {
      const map = figure('Kruskal’s algorithm, on the map');
      await map.goTo(4);
      await expect(map.signs('admitted')).toHaveText([/40/, /36/]);
    },

    async 'Floyd–Warshall shows its own table'(figure) {
      const table = figure('Floyd–Warshall, on Table 1');
      await table.goTo(3);
      await expect(cell(table.scope, 5, 3)).toHaveText('22');
    },

    async 'the comparison leads to the playground at its step'(figure, page) {
      const both = figure('Kotov’s method and Dijkstra’s algorithm');
      await both.goTo(7);
      await expect(both.notes.filter({ hasText: /way out|best offer/ })).toHaveCount(2);
      await both.scope.getByRole('link', { name: /Open this in Compare/ }).click();
      await expect(page.getByLabel('Second algorithm')).toHaveValue('dijkstra');
      await expect(slider(page)).toHaveValue('7');
    }
  })
);

test('three questions at once, and an election', async ({ page }) => {
  const figure = await figuresOf(page, '/lessons/uses');
  const { scope } = figure('Three questions');
  await expect(scope.getByRole('status')).toHaveText([
    /= 21 tonnes/,
    /= 41 minutes/,
    /= 45 trucks/
  ]);
  await button(scope, 'Chapel').first().click();
  await expect(scope.getByRole('status')).toHaveText([
    /= 32 tonnes/,
    /= 32 minutes/,
    /= 59 trucks/
  ]);

  const vote = figure('An election');
  await vote.says(
    'Ash beats Cedar, Cedar beats Birch and Birch beats Ash, so the wins form a cycle'
  );
  await vote.press('Cedar against Ash');
  await vote.says('Cedar → Birch → Ash has capacity 12. The route Ash → Cedar has capacity 11');
  await vote.scope.getByRole('slider').first().fill('13');
  await vote.says('Ash is elected');
});

test('the flood rises to the pass, the villages move, and the method lets it fall', async ({
  page
}) => {
  // The work of painting grows with the picture.
  await page.setViewportSize({ width: 420, height: 600 });
  await open(page, '/lessons/flood');
  const [rising, falling] = ['A rising flood', 'The method in the flood'].map((name) =>
    page.getByRole('figure', { name })
  );
  const picture = () => rising.locator('canvas').evaluate((canvas) => canvas.toDataURL());
  await expect.poll(async () => (await picture()).length).toBeGreaterThan(50_000);
  // A printout needs the figure that the reader has not scrolled to.
  await expect(falling.locator('canvas')).toHaveAttribute('width', /\d{3}/);
  const before = await picture();
  await slider(rising, 'Water').fill('900');
  await expect(rising.getByRole('status')).toContainText('Overby is not on it');
  expect(await picture()).not.toBe(before);
  await button(rising, 'Show the answer').click();
  await expect(rising).toContainText('the pass, 764.1');

  await option(falling, 'Last step');
  await expect(falling.locator('[data-view=ladder] svg')).toHaveAccessibleName(
    /54 levels.*2,001 levels/
  );

  await button(rising, /^Upton/).hover();
  await page.mouse.down();
  await button(rising, /^Overby/).hover({ position: { x: -30, y: 10 }, force: true });
  await page.mouse.up();
  await expect(rising).not.toContainText('764.1');
  await expect(slider(falling)).toHaveValue('0');
  await button(rising, 'Back to the first').click();
  await button(rising, /^Upton/).press('ArrowRight');
  await expect(button(rising, /^Upton/)).not.toHaveAccessibleName(/1,172.9/);
});
