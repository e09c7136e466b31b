import { gridCsv, LONG_NAMES } from '../towns.js';
import {
  button,
  copiedLink,
  expect,
  expectAnswer,
  expectFragment,
  expectStored,
  exported,
  isolatedTest,
  open,
  openBlank,
  openRoads,
  option,
  pasteBox,
  places,
  showReading,
  slider,
  test,
  view
} from './fixtures.js';

const named = (town) => LONG_NAMES[town];
const SIX = gridCsv(3, 2, (town) => 'ABCDEF'[town]);
const spanOf = ({ A, F }) => Math.hypot(A[0] - F[0], A[1] - F[1]);
const expectPlaces = (page) => expect.poll(() => places(page));

/** The gestures are loaded after the page, and a zoom shows that they have come. */
async function openSix(page) {
  await openRoads(page, SIX, 'F');
  const fitted = await places(page);
  await button(page, 'Zoom in on the graph').click();
  await expectPlaces(page).not.toEqual(fitted);
  await button(page, 'Fit the graph').click();
  await expectPlaces(page).toEqual(fitted);
  const { x, y } = await view(page, 'graph').boundingBox();
  return { fitted, onPage: ([across, down]) => [x + across, y + down] };
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

/** A place for A that is a little nearer to F. */
const inwards = ({ A, F }) => A.map((at, axis) => Math.round(at + (F[axis] - at) / 6));
const near = (point) => point.map((at) => expect.closeTo(at, -0.5));

test('thirty long names are whole, legible and apart, in a graph that leads', async ({ page }) => {
  await openRoads(page, gridCsv(6, 5, named), named(29));
  const { width, height } = await view(page, 'graph').boundingBox();
  expect(width >= 640 && height >= 400).toBe(true);
  for (const step of ['10', await slider(page).getAttribute('max')]) {
    await slider(page).fill(step);
    const texts = await view(page, 'graph')
      .locator('text')
      .evaluateAll((all) =>
        all.map((text) => ({
          words: text.textContent.replace(/\s/g, ''),
          size: parseFloat(getComputedStyle(text).fontSize),
          ...text.getBoundingClientRect().toJSON()
        }))
      );
    expect(
      LONG_NAMES.filter(
        (name) => !texts.some(({ words }) => words.endsWith(name.replaceAll(' ', '')))
      )
    ).toEqual([]);
    const touches = (a, b) =>
      a.left < b.right - 2 && b.left < a.right - 2 && a.top < b.bottom - 4 && b.top < a.bottom - 4;
    expect(
      texts.filter(
        (text, i) => text.size < 11 || texts.slice(0, i).some((other) => touches(text, other))
      )
    ).toEqual([]);
  }

  const svg = `${await exported(page, 'Graph as SVG')}`;
  const words = await page.evaluate(
    (xml) => new DOMParser().parseFromString(xml, 'image/svg+xml').querySelector('g').textContent,
    svg
  );
  for (const wanted of [...LONG_NAMES, 'Answer: it carries', 'on an optimal route'])
    expect(words.replace(/\s/g, '')).toContain(wanted.replaceAll(' ', ''));
  // A halo that is set otherwise than its text shows as a second, shifted text.
  const pairs = [
    ...svg.matchAll(/<text [^>]*aria-hidden[^>]*>(.*?)<\/text><text [^>]*>(.*?)<\/text>/gs)
  ];
  expect(pairs.length).toBeGreaterThan(5);
  for (const [, halo, text] of pairs) expect(halo).toBe(text);
});

for (const hand of ['mouse', 'finger']) {
  isolatedTest(
    `in a lesson, a first drag by ${hand} waits for the code that handles it`,
    async ({ page }) => {
      await open(page, '/lessons/example-2/');
      const graph = view(page, 'graph').first();
      await graph.scrollIntoViewIfNeeded();
      const vertex = graph.locator('[data-vertex="4"]');
      const centre = async () => {
        const { x, y, width, height } = await vertex.boundingBox();
        return [x + width / 2, y + height / 2];
      };
      const [x, y] = await centre();
      const session = await page.context().newCDPSession(page);
      const touch = (type, x) =>
        session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] });

      let release;
      const pressed = new Promise((resolve) => (release = resolve));
      await page.route('**/*.js', (route) => pressed.then(() => route.continue()));
      if (hand === 'finger') await touch('touchStart', x);
      else await page.mouse.move(x, y).then(() => page.mouse.down());
      release();

      let wobble = 0;
      await expect
        .poll(async () => {
          const to = x - 40 - (wobble++ % 2);
          await (hand === 'finger' ? touch('touchMove', to) : page.mouse.move(to, y));
          return centre();
        })
        .toEqual(near([x - 40, y]));
    }
  );
}

test('a file’s coordinates are drawn north up', async ({ page }) => {
  await open(page, '/playground');
  await pasteBox(page).fill(
    'graph { S [pos="0,0"]; N [pos="0,9"]; E [pos="9,0"]; S -- N -- E -- X [capacity=5] }'
  );
  await expectAnswer(page, 5);
  await showReading(page);
  await expect(page.getByText('Drawn by the places in the file; 1 vertex has none')).toBeVisible();
  const { S, N, E } = await places(page);
  expect([N[0], E[1], S[1] - N[1]]).toEqual(near([S[0], S[1], E[0] - S[0]]));
});

test('a dragged vertex stays through steps, edits, a link and a reload, until Tidy', async ({
  page,
  forgetAll
}) => {
  const { fitted, onPage } = await openSix(page);
  await drag(page, onPage(fitted.A), onPage(inwards(fitted)));
  await expectPlaces(page).toEqual({ ...fitted, A: near(inwards(fitted)) });
  const arranged = await places(page);

  await option(page, 'Last step');
  await button(page, 'Grid').click();
  await page.getByRole('textbox', { name: 'From A to F', exact: true }).fill('500');
  await expectAnswer(page, 500);
  expect(await places(page)).toEqual(arranged);
  await page.getByRole('textbox', { name: 'From A to F', exact: true }).fill('');
  await page.getByRole('textbox', { name: 'From A to B', exact: true }).fill('1');
  await expectStored(page).toMatchObject({ firstArc: 1 });

  await expectFragment(page).toMatch(/&matrix=0,1,.*at=/);
  const link = await copiedLink(page);

  await openBlank(page);
  await open(page, '/playground');
  await expectPlaces(page).toEqual(arranged);
  await slider(page).fill('4');
  await button(page, 'Tidy').click();
  await expect(button(page, 'Tidy')).toHaveCount(0);
  await expectPlaces(page).not.toEqual(arranged);
  await button(page, 'Undo').click();
  await expect(slider(page)).toHaveValue('4');
  await expectPlaces(page).toEqual(arranged);

  await forgetAll();
  await open(page, link);
  await expectPlaces(page).toEqual(arranged);
});

test('typing a new road moves no town', async ({ page }) => {
  await open(page, '/playground');
  await pasteBox(page).fill(SIX);
  await expect(view(page, 'graph').locator('[data-vertex=F]')).toBeAttached();
  await expectFragment(page).toContain('labels=A');
  await pasteBox(page).press('Control+End');
  await pasteBox(page).pressSequentially('A,F,7');
  await expect(page.getByText('15 one-way arcs')).toBeVisible();
  const before = await places(page);
  await pasteBox(page).pressSequentially('\nC,D,7');
  await expect(page.getByText('16 one-way arcs')).toBeVisible();
  expect(await places(page)).toEqual(before);
});

test('a network that is typed from its first line is drawn as if it had been pasted', async ({
  page
}) => {
  const lines = ['A B 10', 'A C 7', 'B D 4', 'C D 6', 'B C 8', 'D E 9'].map((line) => `${line}\n`);
  await open(page, '/playground');
  await pasteBox(page).fill(lines.join(''));
  await expect(view(page, 'graph').locator('[data-vertex=E]')).toBeAttached();
  const pasted = await places(page);
  await pasteBox(page).fill('');
  for (const [index, line] of lines.entries()) {
    await pasteBox(page).pressSequentially(line);
    await expect(page.getByText(`of ${index + 1} one-way arc`)).toBeVisible();
  }
  await expectPlaces(page).toEqual(pasted);
});

test('the keyboard pans, zooms, fits and drags without stepping the replay, and the mouse pans and zooms', async ({
  page
}) => {
  const { fitted, onPage } = await openSix(page);
  await page.mouse.click(...onPage(fitted.B));
  await button(page, 'Zoom out of the graph').focus();
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('ArrowRight');
  await expectPlaces(page).toMatchObject({ A: near([fitted.A[0] - 60, fitted.A[1]]) });
  await page.keyboard.press('+');
  await expect.poll(async () => spanOf(await places(page)) / spanOf(fitted)).toBeCloseTo(1.5, 1);
  await page.keyboard.press('0');
  await expectPlaces(page).toEqual(fitted);
  await page.keyboard.press('Enter');
  await expect(button(view(page, 'graph'), 'Vertex A')).toBeFocused();
  for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await expectPlaces(page).toEqual({ ...fitted, A: near([fitted.A[0] + 20, fitted.A[1]]) });
  await expect(page.getByRole('status')).toContainText('Press Play');

  const moved = await places(page);
  await drag(page, onPage([5, 5]), onPage([45, 35]));
  await expectPlaces(page).toMatchObject({ A: near([moved.A[0] + 40, moved.A[1] + 30]) });
  await page.mouse.wheel(0, -500);
  await expect.poll(async () => spanOf(await places(page)) / spanOf(moved)).toBeCloseTo(2, 1);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test('a finger drags a vertex, and two fingers zoom', async ({ page }) => {
    const { fitted, onPage } = await openSix(page);
    const session = await page.context().newCDPSession(page);
    async function touch(...moments) {
      for (const [index, points] of [...moments, []].entries()) {
        const type = index ? (points.length ? 'touchMove' : 'touchEnd') : 'touchStart';
        await session.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: points.map(onPage).map(([x, y], id) => ({ x, y, id }))
        });
      }
    }
    await touch([fitted.A], [fitted.F], [inwards(fitted)]);
    await expectPlaces(page).toEqual({ ...fitted, A: near(inwards(fitted)) });
    const span = spanOf(await places(page));
    await touch(
      [
        [60, 4],
        [100, 4]
      ],
      [
        [20, 4],
        [140, 4]
      ],
      [
        [40, 4],
        [120, 4]
      ]
    );
    await expect.poll(async () => spanOf(await places(page)) / span).toBeCloseTo(2, 1);
  });
});
