import { button, cell, chooseEnds, expect, open, slider, test } from './fixtures.js';

async function figure(page, lesson, name) {
  await open(page, `/lessons/${lesson}`);
  const scope = page.getByRole('figure', { name });
  const says = (text) => expect(scope.getByRole('status')).toContainText(text);
  const pick = async (...vertices) => {
    for (const vertex of vertices) await button(scope, `Vertex ${vertex}`).click();
  };
  return { scope, says, pick };
}

test('building a route', async ({ page }) => {
  const { scope, says, pick } = await figure(page, 'the-problem', 'Build a route');
  await pick(4, 5, 3, 6);
  await says('min(5, 7, 2, 29) = 2. Its critical arc is 5 → 3');
  await button(scope, 'Start again').click();
  await cell(scope, 2, 4).click();
  await says('starts at 2');
  for (const arc of [
    [1, 5],
    [5, 2],
    [2, 4],
    [4, 6]
  ])
    await cell(scope, ...arc).click();
  await says('you have found a widest one');
});

test('an arc of the graph lights its cell, and a click takes it', async ({ page }) => {
  const { scope, says } = await figure(page, 'the-problem', 'Build a route');
  // The pointer passes through a label to the arc beneath it.
  const label = scope.locator('[data-view=graph] .number', { hasText: /^22$/ });
  await label.hover({ force: true });
  await expect(cell(scope, 1, 5)).toHaveClass(/lit/);
  await label.click({ force: true });
  await says('1 → 5');
});

test('ranking and counting routes', async ({ page }) => {
  const { says } = await figure(page, 'every-route', 'Every route, ranked');
  await slider(page, 'Rank').fill('65');
  await says(/Route 65 of 65: .* carries 1\./);
  await slider(page, 'Vertices').fill('25');
  await expect(page.getByText('N(25) = 70,273,067,330,330,098,091,156')).toBeVisible();
});

test('the threshold', async ({ page }) => {
  const { scope, says } = await figure(page, 'thresholds', 'Move the threshold');
  await slider(scope, 'Threshold').fill('25');
  await says('6 arcs. From 6 it reaches only {3, 6}');
  await expect(scope.locator('td[data-role]')).toHaveCount(6);
  await slider(scope, 'Threshold').press('ArrowLeft');
  await says('p* = 24');
});

test('the first estimate and the flowchart', async ({ page }) => {
  const { scope, says } = await figure(page, 'the-method', 'The first estimate');
  await chooseEnds(scope, 5, 3);
  await says('out of 5 is 28, and the widest into 3 is 30');
  await slider(page).fill('8');
  await expect(page.getByRole('img', { name: /^Flowchart/ }).locator('.lit')).toContainText('5°');
});

test('the race of the two rules', async ({ page }) => {
  const { scope } = await figure(page, 'next-estimate', 'against the simple rule');
  await button(scope, 'Last step').click();
  await expect(scope).toContainText('28 ↘ 23 · done after 1 improvement');
  await expect(scope).toContainText('28 ↘ 27 ↘ 26 ↘ 25 ↘ 24 ↘ 23 · done after 5 improvements');
});

test('the experiment is plotted as it runs, and can be cancelled', async ({ page }) => {
  const { scope } = await figure(page, 'next-estimate', 'The experiment');
  await button(scope, 'Run').click();
  await expect(scope.getByRole('row', { name: /^100 / })).toContainText('47.0');
  await expect(scope.locator('circle')).toHaveCount(16);

  await slider(scope, /Completeness/).fill('0.5');
  await page.route('**/workers/**', () => {});
  await open(page, '/lessons/next-estimate');
  await button(scope, 'Run').click();
  await button(scope, 'Cancel').click();
  await expect(scope.getByRole('progressbar')).toHaveCount(0);
  await expect(scope.locator('circle')).toHaveCount(0);
});

test('cuts, the check and cycles', async ({ page }) => {
  const cut = await figure(page, 'proving-optimal', 'Choose a cut');
  await cut.pick(2);
  await cut.says('{2, 5} is 2 → 4, so no route carries more than 23');
  const check = await figure(page, 'proving-optimal', 'Check a route');
  await check.pick(2, 3);
  await check.says(/^Not optimal.*carries 23/);
  await check.pick(4, 3);
  await check.says(/^Optimal.*24.*\{2, 5\}/);
  const cycle = await figure(page, 'proving-optimal', 'Cut out a cycle');
  for (const capacity of [18, 22]) {
    await button(cycle.scope, 'Cut out the cycle').click();
    await cycle.says(`) = ${capacity}.`);
  }
});

test('a cell of Table 2 opens its replay', async ({ page }) => {
  await open(page, '/lessons/all-pairs');
  const pair = (name) => page.getByRole('gridcell', { name });
  await expect(pair(/^From 1 to 6/)).toContainText(/22\s*15236\s*152436\s*15246/);
  await pair(/^From 6 to 2/).click();
  await button(page, 'Last step').click();
  await expect(page.getByRole('status')).toContainText('p* = 24');
});

test('closing bridges until no route is left', async ({ page }) => {
  const { scope, says } = await figure(page, 'incomplete-matrices', 'Close bridges');
  await button(scope, 'Close a critical arc').click();
  await says('p* = 22');
  for (const column of [1, 2, 3, 4, 6]) await cell(scope, 5, column).click();
  await says('no route from 5 to 3');
  await expect(page.getByRole('status').last()).toContainText('No arc leaves {5}');
});

test('the relatives', async ({ page }) => {
  const race = await figure(page, 'relatives', 'Dijkstra');
  await button(race.scope, 'Last step').click();
  await expect(race.scope).toContainText('Settled: 2 at 28, 4 at 23 and 3 at 23');
  const tree = await figure(page, 'relatives', 'spanning tree');
  await chooseEnds(tree.scope, 2, 4);
  await tree.says('2 → 5 → 3 → 4, carries 24. The method, free to use every bridge, finds p* = 24');
});

test('the uses', async ({ page }) => {
  const three = await figure(page, 'uses', 'Three questions');
  await button(three.scope, 'Shortest route').click();
  await three.says('1 → 2 → 6 is shortest, at 4');
  await button(three.scope, 'Maximum flow').click();
  await three.says('53 can be sent');
  const vote = await figure(page, 'uses', 'An election');
  await vote.says('Cedar wins');
  await vote.scope.getByRole('slider').first().fill('13');
  await vote.says('Ash wins');
});
