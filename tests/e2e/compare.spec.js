import {
  axe,
  button,
  cell,
  expect,
  expectFragment,
  exported,
  follow,
  inMenu,
  open,
  ready,
  slider,
  TABLE_1,
  test
} from './fixtures.js';

const link = (fields) => `#${fields}&from=5&to=3&matrix=${TABLE_1}`;
const side = (page, name) => page.locator(`[data-algorithm=${name}]`);
const said = (page, name) => expect(side(page, name).getByRole('status'));

test('two algorithms share a cursor, and the choice outlasts a reload', async ({ page }) => {
  await open(page, '/playground');
  await button(page, 'Compare').click();
  await slider(page).fill('7');
  await expect(side(page, 'kotov')).toContainText('at most 23');
  await expect(side(page, 'dijkstra')).toContainText('between 22 and 23');
  await expect(button(page, 'Play')).toBeInViewport({ ratio: 1 });
  expect((await axe(page).analyze()).violations).toEqual([]);

  await page.getByLabel('Second algorithm').selectOption('floyd');
  await expect(slider(page)).toHaveValue('0');
  await button(page, 'Show the matrix').click();
  await slider(page).press('End');
  await expect(cell(side(page, 'floyd'), 5, 3)).toHaveText('23');
  await expect(cell(side(page, 'kotov'), 5, 3)).toHaveText('2');
  await expectFragment(page).toContain('compare=kotov,floyd&step=14');
  await page.reload();
  await ready(page);
  await said(page, 'floyd').toContainText('answer is 23');

  await page.getByLabel('Second algorithm').selectOption('kruskal');
  await said(page, 'kruskal').toContainText('needs two-way arcs');
  await button(page, /^Make each arc two-way/).click();
  await said(page, 'kruskal').toContainText('ignores the start');
  await slider(page).press('End');
  await said(page, 'kruskal').toContainText('answer is 24');

  await button(page, 'Replay').click();
  await expect(page.getByText('Press Play to see how it was found')).toBeVisible();
  await expectFragment(page).not.toContain('compare');
});

test('the GIF, the embed and the slides carry a comparison, with its closure and unit', async ({
  page
}) => {
  await open(page, `/playground${link('compare=dijkstra&closed=2-4&unit=t')}`);
  const slides = Number(await slider(page).getAttribute('max')) + 1;
  const gif = await exported(page, 'Animation as GIF');
  expect(gif.toString('latin1').split('!\xf9\x04')).toHaveLength(slides + 1);

  await page.getByLabel('Second algorithm').selectOption('simple');
  await slider(page).press('End');
  await expectFragment(page).toMatch(/compare=dijkstra,kotov&rule=simple&step=\d\d/);
  const code = await inMenu(page, 'Share', async (share) => {
    await share.getByText('Embed the comparison').click();
    return share.getByLabel('Embed code').inputValue();
  });
  await follow(page, 'Options', 'Slides');
  await expect(page.getByText(/simple rule, from 5 to 3, in t, with 2\s→ 4 closed/)).toBeVisible();
  await said(page, 'kotov').toContainText(/answer is 22\st/);

  await open(page, code.match(/src="(.+?)"/)[1].replaceAll('&amp;', '&'));
  await said(page, 'dijkstra').toContainText(/answer is 22\st/);
});

test('a phone stacks the two, and keeps the controls in view', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, `/playground${link('compare=kotov,dijkstra&step=7')}`);
  await side(page, 'kotov').evaluate((first) => first.scrollIntoView());
  const [first, second, play] = await Promise.all(
    [side(page, 'kotov'), side(page, 'dijkstra'), button(page, 'Play')].map((part) =>
      part.boundingBox()
    )
  );
  expect(first.y + first.height).toBeLessThanOrEqual(second.y + 1);
  expect(second.y + second.height).toBeLessThanOrEqual(play.y);
  await expect(button(page, 'Play')).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
