import { LONG_NAMES } from '../towns.js';
import {
  button,
  cell,
  copied,
  expect,
  expectFragment,
  exported,
  follow,
  isolatedTest,
  menu,
  open,
  openPinned,
  option,
  ready,
  replay,
  result,
  settled,
  slider,
  TABLE_1,
  test,
  upload
} from './fixtures.js';
import { PHONE } from './pointer.js';
import { solutionOf, turn } from './solving.js';

const EXAMPLE_2 = `#matrix=${TABLE_1}&from=5&to=3`;

/** Each printed page's width over its height. */
async function printedShapes(page) {
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  return [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)].map(([, width, height]) =>
    (width / height).toFixed(2)
  );
}

test('a figure’s slides open over its lesson, print alone, and go with Back', async ({ page }) => {
  await open(page, '/lessons/relatives/');
  const figure = page.getByRole('figure', { name: 'Dijkstra’s algorithm, on the map' });
  await slider(figure).fill('3');
  await option(figure, 'Slides');
  const slides = page.getByRole('dialog', { name: 'Slides' });
  await expect(slides.getByRole('heading')).toHaveText('Settled: 3 of 6');
  await page.keyboard.press('PageDown');
  await expect(slides.getByRole('status')).toContainText('We settle Farm');
  await expect(slides.locator('[data-vertex=Farm]')).toBeInViewport();
  expect(await printedShapes(page)).toEqual(Array(7).fill('1.78'));

  await page.goBack();
  await expect(slides).toHaveCount(0);
  await expect(slider(figure)).toHaveValue('4');
  await expect(figure.locator('.player')).toBeFocused();
  await expect(figure.locator('[data-vertex=Farm]')).toBeInViewport();
});

test('a lesson’s slides page by keyboard, outlast a reload, and print a 16:9 page for each step', async ({
  page
}) => {
  await openPinned(page, 'example-2');
  await slider(page).fill('8');
  await follow(page, 'Options', 'Slides');
  await expect(page.getByText('Step 8 of 20', { exact: true })).toBeVisible();
  for (const key of ['PageDown', 'Space', 'ArrowRight', 'ArrowUp']) await page.keyboard.press(key);
  await expect(page.getByRole('status')).toContainText('estimate straight to');
  await expectFragment(page).toContain('step=10');
  await page.reload();
  await ready(page);
  await expect(slider(page)).toHaveValue('10');
  expect(await printedShapes(page)).toEqual(Array(21).fill('1.78'));

  await page.getByRole('link', { name: 'Playground' }).click();
  await expect(replay(page).getByRole('status')).toContainText('estimate straight to');
  expect(await printedShapes(page)).not.toContain('1.78');
});

test('every sentence fits its slide, and a closed bridge is owned up to', async ({ page }) => {
  const labels = [...'ABCDEF'].map((letter) => `${letter} Newcastle upon Tyne`);
  await open(page, `/slides${EXAMPLE_2}&labels=${labels}&closed=2-4`);
  await expect(page.locator('.foot')).toContainText('closed');
  const spills = await slider(page).evaluate(async (range) => {
    const found = {};
    for (let step = Number(range.max); step >= 0; step--) {
      range.value = step;
      range.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise(requestAnimationFrame);
      const box = document.querySelector('.stage [role=status]');
      found[box.textContent] = box.scrollHeight - box.clientHeight;
    }
    return Object.values(found);
  });
  expect(spills).toHaveLength(Number(await slider(page).getAttribute('max')) + 1);
  expect(Math.max(...spills)).toBeLessThan(3);
});

test('a long run offers a coarser detail', async ({ page }) => {
  // A chain that narrows at each arc but the last, so that each costs an iteration.
  const towns = [...Array(8).keys()];
  const rows = towns.map((i) => towns.map((j) => (j === i + 1 ? (j < 7 ? 50 - j : 99) : 0)));
  await open(page, `/slides#matrix=${rows.join(';')}`);
  await expect(page.getByText(/This run takes \d+ slides/)).toBeVisible();
  const offer = button(page, /^Every iteration: \d+ slides/);
  const [count] = /\d+/.exec(await offer.textContent());
  await offer.click();
  await expect(slider(page)).toHaveAttribute('max', `${count - 1}`);
});

test('a network that is too large for a link has slides in the browser that keeps it', async ({
  page
}) => {
  const entry = (i, j) => (i === j ? 0 : 1 + (((i * 7919 + j * 104_729) ** 2 % 999_983) % 99_991));
  const towns = [...Array(130).keys()];
  await open(page, '/playground');
  await upload(page, 'dense.csv', towns.map((i) => towns.map((j) => entry(i, j))).join('\n'));
  await expect(result(page)).toContainText('to 130 is');
  await expect(await menu(page, 'Share')).toContainText('too large for a link');
  await page.keyboard.press('Escape');
  const capacity = await page.locator('[data-answer]').textContent();
  await follow(page, 'Options', 'Slides');
  await expect(page).toHaveURL(/slides.*kept=/);
  await option(page, 'Last step');
  await expect(page.getByRole('heading', { level: 2 })).toContainText(capacity);
  await open(page, '/slides/#kept=other');
  await expect(page.getByRole('alert')).toContainText('not among “My networks”');
});

isolatedTest(
  'the animation has a frame for each step, loads on need, and can be cancelled',
  async ({ page }) => {
    await open(page, `/playground${EXAMPLE_2}`);
    const scripts = await page.evaluate(() =>
      Promise.all(
        performance
          .getEntriesByType('resource')
          .filter(({ name }) => name.endsWith('.js'))
          .map(async ({ name }) => (await fetch(name)).text())
      )
    );
    expect(scripts.some((code) => code.includes('Animation as GIF'))).toBe(true);
    expect(scripts.some((code) => /GIF89a|<foreignObject/.test(code))).toBe(false);
    // Held back, so that the job is sure to be running when it is cancelled.
    await page.route('**/workers/*.js', () => {});
    await button(await menu(page, 'Export'), 'Animation as GIF').click();
    await expect(page.getByRole('progressbar', { name: 'Drawing the frames' })).toBeVisible();
    await button(page, 'Cancel').click();
    await expect(page.locator('progress, .slide')).toHaveCount(0);
    await page.unrouteAll({ behavior: 'ignoreErrors' });

    const gif = await exported(page, 'Animation as GIF');
    expect(gif.length).toBeLessThan(3e6);
    const inks = await page.evaluate(async (base64) => {
      const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const decoder = new ImageDecoder({ data, type: 'image/gif' });
      await Promise.all([decoder.completed, decoder.tracks.ready]);
      const pen = new OffscreenCanvas(1280, 720).getContext('2d', { willReadFrequently: true });
      const counts = [];
      for (let frameIndex = 0; frameIndex < decoder.tracks[0].frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        pen.drawImage(image, 0, 0);
        image.close();
        const { data: levels } = pen.getImageData(0, 580, 1280, 100);
        let dark = 0;
        for (let at = 0; at < levels.length; at++) if (levels[at] < 128) dark++;
        counts.push(dark);
      }
      return counts;
    }, gif.toString('base64'));
    // The band that holds the sentence is inked differently in every frame.
    expect(new Set(inks).size).toBe(21);
    expect(Math.min(...inks)).toBeGreaterThan(5000);
  }
);

test('a teacher’s matrix gives blank variants, a separate key and a practice link for each', async ({
  page
}) => {
  await open(page, `/playground${EXAMPLE_2}`);
  await follow(page, 'Share', 'Set it as homework');
  await expect(page.getByRole('region', { name: 'Answer key' })).toContainText('= 23');
  await page.getByLabel('Variants', { exact: true }).fill('12');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status')).toContainText(
    'These 12 variants have 11 different answers'
  );
  const problems = page.getByRole('region', { name: 'Problems' }).getByRole('article');
  await expect(problems).toHaveCount(10);
  const key = await page.getByRole('region', { name: 'Answer key' }).textContent();
  await button(page, 'More variants').click();
  await expect(problems).toContainText(['variant 11', 'variant 12']);
  await expect(problems).toHaveCount(2);
  await page.getByLabel('What to print').selectOption('problems');
  await expect(page.getByRole('main')).not.toContainText('Iteration');
  expect(await printedShapes(page)).toHaveLength(12);

  const links = (await copied(page, 'Copy the practice links')).split('\n');
  expect(links).toHaveLength(12);
  await open(page, links[1].replace('variant 2: ', ''));
  const { capacity } = await solutionOf(page);
  expect(capacity).not.toBe(23);
  expect(key).toContain(`variant 2: ${capacity}`);
  expect(key).toMatch(new RegExp(`p\\*\\s=\\sp2\\s=\\s${capacity}\\b`));
  await expect(page.getByLabel('Variant')).toHaveCount(0);
  await expect(page.locator('a[href*=worksheet]')).toHaveCount(0);
});

test('Predict holds the replay until the learner has answered', async ({ page }) => {
  await open(page, '/lessons/example-1');
  await slider(page).fill('5');
  await option(page, 'Predict');
  await expect(button(page, 'Next step')).toBeDisabled();
  await button(replay(page), 'Vertex 6').click();
  await expect(turn(page)).toContainText('would close a cycle');
  for (const name of ['It stops here', 'Continue']) await button(page, name).click();
  await cell(replay(page), 3, 5).click();
  await expect(turn(page)).toContainText('Right.');
});

test('in Predict, Page Up undoes each Page Down', async ({ page }) => {
  await open(page, `/playground${EXAMPLE_2}`);
  await option(page, 'Predict');
  await turn(page).waitFor();
  const range = await slider(page).elementHandle();
  const shown = () =>
    range.evaluate(
      ({ value }) => `${value} ${document.querySelector('[aria-label="Your turn"]').innerText}`
    );
  const seen = [];
  for (let presses = 0; presses < 16; presses++) {
    seen.push(await shown());
    await page.keyboard.press('PageDown');
  }
  while (seen.length) {
    await page.keyboard.press('PageUp');
    await expect.poll(shown).toBe(seen.pop());
  }
});

/** Runs in the page, so that each press costs one look. */
async function predictionShown(range, giveaway) {
  const last = [...document.querySelectorAll('[aria-label="Your turn"] button')].findLast((each) =>
    each.checkVisibility()
  );
  const share = await new Promise((resolve) => {
    if (!last) return resolve(0);
    const observer = new IntersectionObserver(([{ intersectionRatio }]) => {
      observer.disconnect();
      resolve(intersectionRatio);
    });
    observer.observe(last);
  });
  const shown = [...document.querySelectorAll(giveaway)].filter((part) =>
    part.checkVisibility({ visibilityProperty: true })
  );
  return { step: range.value, isButtonWhole: share > 1 - 1e-9, giveaways: shown.length };
}

for (const [screen, options] of Object.entries({ laptop: {}, phone: PHONE })) {
  test.describe(`on a ${screen}`, () => {
    test.use(options);

    for (const [place, path, giveaway] of [
      ['a lesson', '/lessons/example-2', '.walkthrough .prose'],
      ['the playground', `/playground${EXAMPLE_2}`, '.result, #explanation']
    ]) {
      test(`Page Down takes Predict through ${place}, with its button in view and no answer beside it`, async ({
        page
      }) => {
        await open(page, path);
        await option(page, 'Predict');
        await turn(page).waitFor();
        const range = await slider(page).elementHandle();
        for (let presses = 0; ; presses++) {
          const look = () => range.evaluate(predictionShown, giveaway);
          const { step, ...seen } = await look();
          if (step === '20') break;
          if (!seen.isButtonWhole || seen.giveaways)
            await expect.poll(look).toMatchObject({ isButtonWhole: true, giveaways: 0 });
          expect(presses).toBeLessThan(45);
          await page.keyboard.press('PageDown');
        }
        await expect(turn(page)).toContainText('The optimal routes are');
      });
    }
  });
}

isolatedTest(
  'a picture gets its font despite another site’s style sheet, and after a fetch that failed',
  async ({ page }) => {
    await open(page, `/playground${EXAMPLE_2}`);
    // As a browser's extension may add one.
    await page.evaluate(() => {
      const foreign = {
        href: 'https://elsewhere.invalid/a.css',
        get cssRules() {
          throw new DOMException('Cannot access rules', 'SecurityError');
        }
      };
      Object.defineProperty(document, 'styleSheets', { value: [...document.styleSheets, foreign] });
    });
    await page.route('**/*.woff2', (route) => route.abort());
    expect(`${await exported(page, 'Graph as SVG')}`).not.toContain('@font-face');
    await page.unrouteAll();
    expect(`${await exported(page, 'Graph as SVG')}`).toContain('@font-face');
  }
);

test('every entry of a sheet and a record is whole on A4 and on Letter', async ({ page }) => {
  await page.emulateMedia({ media: 'print' });
  const cells = page.locator('article [data-view=matrix] td');
  // Each page is loaded once, and then follows its link.
  for (const path of ['worksheet/#count=1&print=both&', 'attempt/#moves=hint&']) {
    for (const [size, least, first] of [
      [8, 11, /^\s*12\s*$/],
      [12, 111, /^\s*112\s*$/],
      [12, 25_900.20064, /^\s*25,?901/]
    ]) {
      const towns = [...Array(size).keys()];
      const rows = towns.map((i) => towns.map((j) => (i === j ? 0 : least + i * size + j)));
      await open(
        page,
        `/practice/${path}matrix=${rows.join(';')}&labels=${LONG_NAMES.slice(0, size)}`
      );
      await expect(cells.nth(1)).toHaveText(first);
      for (const [paper, width] of Object.entries({ A4: 733, Letter: 755 })) {
        await page.setViewportSize({ width, height: 1000 });
        await settled(page);
        await expect(cells).toHaveCount(size * size * (path[0] === 'w' ? 2 : 1));
        const cut = await cells.evaluateAll((all) =>
          all.filter(
            (cell) =>
              cell.scrollWidth > cell.clientWidth || cell.getBoundingClientRect().right > innerWidth
          )
        );
        expect(cut, paper).toEqual([]);
      }
    }
  }
});
