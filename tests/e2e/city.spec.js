import { readNetwork, solve } from '../../dist/lib/index.js';
import { city, cityFiles } from '../towns.js';
import {
  graphCard,
  button,
  choosePreset,
  expect,
  expectAnswer,
  explanation,
  exported,
  follow,
  isolatedTest,
  open,
  option,
  ready,
  replay,
  result,
  showReading,
  slider,
  test,
  titleMenu,
  upload,
  view
} from './fixtures.js';

const FILES = cityFiles(city(5000), 40);
const [ROADS, PLACES] = Object.keys(FILES);
const { network } = await readNetwork(FILES[ROADS]);
const answer = (from, to) =>
  solve(
    network,
    ...[from, to].map((name) => network.labels.indexOf(`${name}`))
  ).capacity.toLocaleString('en-US');

async function openFiles(page, names = [PLACES, ROADS]) {
  await open(page, '/playground');
  const files = names.map((name) => ({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(FILES[name])
  }));
  await page.locator('[type=file]').first().setInputFiles(files);
  await expect(result(page)).toContainText('to 5000');
}

async function openCity(page, names) {
  await openFiles(page, names);
  await page.getByLabel('From', { exact: true }).fill('400');
  await page.getByLabel('To', { exact: true }).fill('4600');
  await expectAnswer(page, answer(400, 4600), /from 400 to 4600.*passing through no zone/s);
  await ready(page);
}

/** How many pixels of the map are the fenced ground's amber. */
const amber = (page) =>
  view(page, 'graph')
    .locator('canvas')
    .evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      let count = 0;
      for (let at = 0; at < data.length; at += 4) if (data[at] - data[at + 2] > 40) count++;
      return count;
    });

const centreOf = async (mark) => {
  const { x, y, width, height } = await mark.boundingBox();
  return [x + width / 2, y + height / 2];
};

test('a city opens on its map, is replayed there, and comes back after a reload', async ({
  page
}) => {
  await openCity(page);
  await showReading(page);
  await expect(page.getByRole('list', { name: 'How it was read' })).toContainText('40 zones');
  await expect(page.getByText(`Drawn by the x and y in “${PLACES}”`)).toBeVisible();
  await expect(view(page, 'matrix')).toHaveCount(0);
  expect(await amber(page)).toBe(0);
  await slider(page).fill('3');
  await expect(view(page, 'graph')).toContainText(/the\s+widest/);
  const early = await amber(page);
  await option(page, 'Last step');
  await expect(view(page, 'graph').locator('.ring[data-role=critical]')).toBeVisible();
  expect(await amber(page)).toBeGreaterThan(early);
  expect(early).toBeGreaterThan(0);
  expect(`${await exported(page, 'Graph as SVG')}`).toContain('href="data:image/png');
  await expect(explanation(page)).toContainText('may have up to 4,000 vertices');

  await expect(await titleMenu(page)).toContainText('Kept in My networks');
  await page.keyboard.press('Escape');
  await button(page, 'My networks').click();
  await page.reload();
  await expectAnswer(page, answer(400, 4600), 'from 400 to 4600');
  await expect(view(page, 'graph')).toContainText('Click the map');
  await expect(view(page, 'graph')).not.toContainText('Too large');

  await choosePreset(page, 'Table 1');
  await expect(view(page, 'graph').locator('[data-vertex]')).toHaveCount(6);
  for (const vertex of await view(page, 'graph').locator('[data-vertex]').all())
    await expect(vertex).toBeInViewport();
});

test('a click on the map picks an end or closes a road, a signpost leads back, and a load is planned for', async ({
  page
}) => {
  await openCity(page);
  const [x, y] = await centreOf(view(page, 'graph'));
  await page.mouse.click(x + 40, y + 30);
  const name = await page
    .getByRole('group', { name: 'Move an end of the route' })
    .locator('b')
    .innerText();
  await button(page, 'Target here').click();
  await expectAnswer(page, answer(400, name), `from 400 to ${name}`);
  await ready(page);

  await option(page, 'Last step');
  for (let zoom = 0; zoom < 6; zoom++) await button(page, 'Zoom in on the graph').click();
  await button(view(page, 'graph'), 'critical arc').click();
  await expect(view(page, 'graph').locator('.number[data-role=critical]').first()).toBeInViewport();
  await expect(button(view(page, 'graph'), 'critical arc')).toHaveCount(0);

  await page.getByLabel('To', { exact: true }).fill('4600');
  await expectAnswer(page, answer(400, 4600), 'from 400 to 4600');
  await button(page, 'What if').click();
  await ready(page);
  const critical = graphCard(page).locator('.stroke[data-role=critical] .line');
  await page.mouse.click(...(await centreOf(critical)));
  await expect(graphCard(page).getByRole('button', { name: /closed Reopen/ })).toBeVisible();
  await expect(result(page)).toContainText(/closed, the greatest capacity/);
  await expect(result(page).locator('[data-answer]')).not.toHaveText(`${answer(400, 4600)}`);
  expect(`${await exported(page, 'Graph as SVG')}`).toMatch(/With .* closed: it carries/);
  await page.getByLabel('I need to carry').fill('4000');
  await expect(graphCard(page).getByRole('status')).toContainText(/To carry 4,000, widen \d+ arcs/);
});

test('the map closes in on typed ends that it had in view, is animated, and takes no town at a near miss', async ({
  page
}) => {
  await openCity(page);
  const marks = view(page, 'graph').locator('[data-vertex]');
  const far = await marks.count();
  // A neighbour with a short run, since each step is a frame of the animation.
  await page.getByLabel('To', { exact: true }).fill('322');
  await expect.poll(() => marks.count()).toBeGreaterThan(far + 10);
  await expect(result(page)).toContainText('to 322 is');
  expect(`${(await exported(page, 'Animation as GIF')).subarray(0, 6)}`).toBe('GIF89a');
  await button(page, 'Draw').click();
  await ready(page);
  await button(page, 'Fit the graph').click();
  await graphCard(page)
    .locator('.pane')
    .click({ position: { x: 5, y: 200 } });
  await expect(graphCard(page).getByRole('status')).toContainText('zoom in to add a vertex');
});

isolatedTest('a map may be left before its gestures have arrived', async ({ page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/chunks/*.js', async (route) => {
    const response = await route.fetch();
    if ((await response.text()).includes('dblclick.zoom')) await released;
    await route.fulfill({ response });
  });
  await openFiles(page);
  await ready(page);
  await button(page, 'Draw').click();
  await ready(page);
  release();
  const drawing = () => graphCard(page).locator('.pane svg').innerHTML();
  const before = await drawing();
  await button(graphCard(page), 'Zoom in on the graph').click();
  await expect.poll(drawing).not.toBe(before);
});

test('without coordinates it shows the route’s surroundings, until they are opened', async ({
  page
}) => {
  await openCity(page, [ROADS]);
  await expect(view(page, 'graph')).toContainText('only the route, the cut and their surroundings');
  await option(page, 'Last step');
  await expect(view(page, 'graph').locator('.stroke[data-role=critical]')).toBeAttached();

  await upload(page, 'other.csv', 'name,x,y\nMill,0,0\nFord,1,1');
  await expect(page.getByRole('alert')).toContainText('other.csv: It places none of');
  await upload(page, PLACES, FILES[PLACES]);
  await expect(replay(page)).not.toContainText('Too large');
  await expectAnswer(page, answer(400, 4600), 'from 400 to 4600');
  await button(page, 'Undo').click();
  await expect(replay(page)).toContainText('Too large');
});

test('zones hold in a small network’s routes, table and link', async ({ page }) => {
  await open(page, '/playground');
  await upload(
    page,
    'small.tntp',
    '<NUMBER OF NODES> 4\n<FIRST THRU NODE> 3\n1 2 28;\n2 4 28;\n1 3 9;\n3 4 9;'
  );
  await expectAnswer(page, 9, 'passing through no zone');
  await page.getByText('Table 2: all pairs').click();
  await expect(
    explanation(page).locator('details [data-view=matrix] tbody tr').nth(1)
  ).toContainText('28');
  await expect.poll(() => page.url()).toContain('zones=1-2');
  await follow(page, 'Export', 'Print the solution');
  await expect(page.getByRole('main')).toContainText('passing through no zone');
});

test('two reached sets spread over a city, each on a map of its own', async ({ page }) => {
  await openCity(page);
  await button(page, 'Compare').click();
  const maps = page.locator('[data-algorithm] canvas');
  await expect(maps).toHaveCount(2);
  const pictures = () => maps.evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));
  await ready(page);
  const before = await pictures();
  await slider(page).press('End');
  for (const side of await page.locator('[data-algorithm]').all())
    await expect(side.getByRole('status')).toContainText(`answer is ${answer(400, 4600)}`);
  for (const [place, picture] of (await pictures()).entries())
    expect(picture === before[place]).toBe(false);
  await expect(page.getByText('needs a small network')).toBeVisible();

  // The other rule solves the city again, and the keyboard stays where it is meanwhile.
  await page.getByLabel('First algorithm').press('ArrowDown');
  await expect(page.getByRole('status').first()).toContainText('By the simple rule');
  await expect(page.getByLabel('First algorithm')).toBeFocused();
});
