import { unzipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import {
  button,
  chooseEnds,
  choosePreset,
  copiedLink,
  expect,
  expectAnswer,
  expectFragment,
  expectStored,
  exported,
  isolatedTest,
  menu,
  open,
  option,
  pasteBox,
  ready,
  result,
  setOption,
  showReading,
  slider,
  test,
  upload
} from './fixtures.js';
import { pointerOn } from './pointer.js';

const OWN = ',Mill,=Quay\nMill,0,41\n=Quay,2,0';
const LINK = '/playground#matrix=0,5,2;0,0,4;0,0,0&from=1&to=3&step=4';

async function enterOwnWork(page) {
  await open(page, '/playground');
  await pasteBox(page).fill(OWN);
  await expectAnswer(page, 41, 'from Mill to =Quay');
  await expectFragment(page).toContain('matrix=0,41;2,0');
}

test('a hand-written link opens, and the address follows the state', async ({ page }) => {
  await open(page, LINK);
  await expectAnswer(page, 4);
  await expect(slider(page)).toHaveValue('4');
  await button(page, 'Next step').click();
  await expectFragment(page).toContain(
    '#from=1&to=3&step=5&detail=branch&v=1&matrix=0,5,2;0,0,4;0,0,0'
  );
  await chooseEnds(page, 1, 2);
  await expectFragment(page).toMatch(/to=2&step=[1-9]/);
  await page.evaluate(() => (location.hash = 'matrix=0,8;0,0'));
  await expectAnswer(page, 8);
});

test('a damaged link keeps what is intact, says what is not, and stays in the address bar', async ({
  page
}) => {
  const hash = '#matrix=0,5,x;0,0,4;0,0,0&labels=Mill,Ford,Harbour&to=Harbor';
  await open(page, `/playground${hash}`);
  await expect(page.getByRole('alert')).toContainText('Row 1, column 3 is “x”');
  await expect(page.getByRole('alert')).toContainText('Did you mean “Harbour”?');
  await expect(result(page)).toContainText('leaving out 1 arc');
  await expectAnswer(page, 4, 'to Harbour');
  await expectFragment(page).toBe(hash);
  await open(page, '/playground#z=AAAA');
  await expect(page.getByRole('alert')).toContainText('This link is broken');
  await expect(result(page)).toContainText('no network yet');
});

for (const path of ['playground', 'embed', 'practice', 'slides']) {
  isolatedTest(`${path} shows no other network before a link’s own`, async ({ page }) => {
    await page.addInitScript(() => {
      (function look() {
        const marks = document.querySelectorAll(
          '[data-vertex]:not([data-vertex^=Town]), [data-answer]'
        );
        window.stranger ??= [...marks].find(
          (mark) => mark.checkVisibility({ visibilityProperty: true }) && mark.textContent !== '4'
        )?.outerHTML;
        requestAnimationFrame(look);
      })();
    });
    await open(page, `/${path}#matrix=0,5,2;0,0,4;0,0,0&labels=TownA,TownB,TownC`);
    await expect(page.locator('[data-vertex=TownC]').first()).toBeVisible();
    expect(await page.evaluate(() => window.stranger)).toBeUndefined();

    // A packed link waits for its code, which here never comes.
    await page.route('**/*.js', () => {});
    await page.evaluate(() => (location.hash = 'z=i45W8s9JUfDNzMlR0lFK1ElSitWJNtQxBJKmOkZ6prGxAA'));
    await expect(page.locator('[data-vertex=TownC]').first()).toBeHidden();
  });
}

test('work survives a reload, even text that could not be read', async ({ page }) => {
  await enterOwnWork(page);
  const mistyped = OWN.replace(',2,', ',x2,');
  await pasteBox(page).fill(mistyped);
  await expect(page.getByRole('alert')).toBeVisible();
  await expectStored(page).toEqual({ text: mistyped, firstArc: 41 });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('“x2”');
  await expectAnswer(page, 41);
});

test('a copied link holds everything', async ({ page, forgetAll }) => {
  await enterOwnWork(page);
  await setOption(page, 'Rule', 'simple');
  await slider(page).fill('3');
  const link = await copiedLink(page);
  await forgetAll();
  await open(page, link);
  await expectAnswer(page, 41, 'from Mill to =Quay');
  await expect(slider(page)).toHaveValue('3');
  await expect((await menu(page, 'Options')).getByLabel('Rule')).toHaveValue('simple');
});

test('downloads', async ({ page }) => {
  await enterOwnWork(page);
  await option(page, 'Last step');
  const csv = await exported(page, 'Matrix as CSV');
  expect(`${csv}`).toBe("\ufefffrom\\to,Mill,'=Quay\nMill,0,41\n'=Quay,2,0\n");
  expect(JSON.parse(await exported(page, 'Trace as JSON')).steps.at(-1).capacity).toBe(41);
  for (const view of ['Graph', 'Tree']) {
    expect(`${await exported(page, `${view} as SVG`)}`).toMatch(
      /^<svg xmlns=.*The widest route from Mill to =Quay.*Answer: it carries 41.*stroke="rgb.*>41<.*critical arc/s
    );
    expect(`${(await exported(page, `${view} as PNG`)).subarray(1, 4)}`).toBe('PNG');
  }
  await choosePreset(page, 'Table 1');
  await upload(page, 'matrix.csv', csv);
  await expectAnswer(page, 41, 'from Mill to =Quay');

  // A first drawing comes before its fonts, and so has no words.
  await pasteBox(page).fill('Тверь -- Клин 7 т');
  await expectAnswer(page, '7 t');
  await ready(page);
  // Its one arc is the widest both from the start and into the target.
  await button(page, /^First estimate/).hover();
  await expect(page.locator('.player [data-view=matrix] .lit')).toHaveText('7');
  const [first, second] = [
    await exported(page, 'Solution for Word'),
    await exported(page, 'Graph as PNG')
  ];
  const [, picture] = Object.entries(unzipSync(first)).find(([name]) => name.endsWith('.png'));
  expect(picture.length).toBe(second.length);
});

test('the network file brings back what was on screen, and the command reads it', async ({
  page,
  forgetAll
}) => {
  await open(page, '/playground');
  await pasteBox(page).fill(
    'from,to,limit (t)\nAsh,Depot,44\nDepot,Elm,17\nElm,Site,31\nAsh,Site,26'
  );
  await expect(result(page)).toContainText('from Ash');
  await showReading(page);
  await button(page, 'Two-way').click();
  await chooseEnds(page, 'Depot', 'Site');
  await expectAnswer(page, '26 t');
  await button(page, 'What if').click();
  await pointerOn(page).clickBridge('Ash', 'Site');
  await expectAnswer(page, '17 t');
  expect(`${await exported(page, 'Graph as SVG')}`).toMatch(
    /closed: it carries 17.*critical arc.*>closed</s
  );
  await expect(button(await menu(page, 'Export'), 'Your list of arcs')).toHaveAccessibleDescription(
    /Two-way, your what-ifs.*another answer/
  );
  const file = await exported(page, 'Network file');
  const text = await pasteBox(page).inputValue();

  await forgetAll();
  await open(page, '/playground');
  await upload(page, 'roads.network.json', file);
  await expectAnswer(page, '17 t', 'closed, the greatest capacity from Depot to Site');
  await expect(pasteBox(page)).toHaveValue(text);
  const solved = execFileSync('node', ['dist/cli/main.js', 'solve', '-', '--json'], {
    input: file
  });
  expect(JSON.parse(solved)).toMatchObject({ capacity: 26, unit: 't' });
});
