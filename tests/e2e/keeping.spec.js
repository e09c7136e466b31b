import {
  button,
  chooseEnds,
  copied,
  downloaded,
  expect,
  expectFragment,
  expectStored,
  open,
  pasteBox,
  result,
  slider,
  test,
  upload
} from './fixtures.js';

const OWN = ',Mill,=Quay\nMill,0,41\n=Quay,2,0';
const LINK = '/playground#matrix=0,5,2;0,0,4;0,0,0&from=1&to=3&step=4';

async function enterOwnWork(page) {
  await open(page, '/playground');
  await pasteBox(page).fill(OWN);
  await expect(result(page)).toContainText('from Mill to =Quay is p* = 41');
  await expectFragment(page).toContain('matrix=0,41;2,0');
}

test('a hand-written link opens, and the address follows the state', async ({ page }) => {
  await open(page, LINK);
  await expect(result(page)).toContainText('p* = 4');
  await expect(slider(page)).toHaveValue('4');
  await button(page, 'Next step').click();
  await expectFragment(page).toContain('#matrix=0,5,2;0,0,4;0,0,0&from=1&to=3&step=5');
  await chooseEnds(page, 1, 2);
  await expectFragment(page).toContain('to=2&step=0');
  await page.evaluate(() => (location.hash = 'matrix=0,8;0,0'));
  await expect(result(page)).toContainText('p* = 8');
});

test('a broken link gets a message and stays in the address bar', async ({ page }) => {
  await open(page, '/playground#matrix=0,x;1,0');
  await expect(page.getByRole('alert')).toContainText('row 1, column 2 is “x”');
  await expectFragment(page).toBe('#matrix=0,x;1,0');
});

test('work survives a reload, even text that could not be read', async ({ page }) => {
  await enterOwnWork(page);
  const mistyped = OWN.replace(',2,', ',x2,');
  await pasteBox(page).fill(mistyped);
  await expect(page.getByRole('alert')).toBeVisible();
  await expectStored(page).toEqual({ text: mistyped, firstArc: 41 });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('“x2”');
  await expect(result(page)).toContainText('p* = 41');
});

test('someone’s link does not destroy it, even when edited', async ({ page }) => {
  await enterOwnWork(page);
  await expectStored(page).toEqual({ text: OWN, firstArc: 41 });
  await open(page, '/');
  await open(page, LINK);
  await chooseEnds(page, 1, 2);
  await button(page, 'Back to my work').click();
  await expect(pasteBox(page)).toHaveValue(OWN);

  await open(page, LINK);
  await expect(button(page, 'Back to my work')).toBeVisible();
  await pasteBox(page).fill('0 6\n0 0');
  await expectFragment(page).toContain('0,6;0,0');
  await expectStored(page).toMatchObject({ firstArc: 6 });
  await open(page, '/playground');
  await expect(result(page)).toContainText('p* = 6');
  await page.getByLabel('Presets').selectOption('2 vertices: Mill and =Quay');
  await expect(pasteBox(page)).toHaveValue(OWN);
});

test('stored work of version 1 opens', async ({ page }) => {
  await open(page, '/');
  await page.evaluate(async () => {
    const network = { size: 2, labels: ['a', 'b'], capacities: Float64Array.of(0, 5, 7, 0) };
    const work = {
      network,
      from: 1,
      to: 0,
      rule: 'simple',
      text: 'a b 5\nb a 7',
      options: {},
      notes: [],
      positions: [[170, 143]],
      symmetric: false
    };
    const opening = indexedDB.open('widest-route');
    opening.onupgradeneeded = () =>
      opening.result.createObjectStore('playground').put({ version: 1, works: [work] }, 'current');
    await new Promise((resolve) => (opening.onsuccess = resolve));
  });
  await open(page, '/playground');
  await expect(result(page)).toContainText('from b to a is p* = 7');
  await expect(pasteBox(page)).toHaveValue('a b 5\nb a 7');
  // The dragged vertex was in the middle of the old drawing, and the other at its right edge.
  await expectFragment(page).toContain('at=500,500;1000,500');
});

test('blocked storage does not break the page', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        }
      });
    }
  });
  await enterOwnWork(page);
  await expect(page.getByText('would not store your work')).toBeVisible();
  await expect(result(page)).toContainText('p* = 41');
});

test('a copied link holds everything', async ({ page, browser }) => {
  await enterOwnWork(page);
  await page.getByLabel('Rule for the next estimate').selectOption('simple');
  await slider(page).fill('3');
  const link = await copied(page, 'Copy the link');
  const other = await browser.newPage();
  await open(other, link);
  await expect(result(other)).toContainText('from Mill to =Quay is p* = 41');
  await expect(slider(other)).toHaveValue('3');
  await expect(other.getByLabel('Rule for the next estimate')).toHaveValue('simple');
  await other.close();
});

test('downloads', async ({ page }) => {
  await enterOwnWork(page);
  await button(page, 'Last step').click();
  const csv = await downloaded(page, 'Matrix as CSV');
  expect(`${csv}`).toBe("\ufefffrom\\to,Mill,'=Quay\nMill,0,41\n'=Quay,2,0\n");
  expect(JSON.parse(await downloaded(page, 'Trace as JSON')).steps.at(-1).capacity).toBe(41);
  for (const view of ['Graph', 'Tree']) {
    expect(`${await downloaded(page, `${view} as SVG`)}`).toMatch(
      /^<svg xmlns=.*The widest route from Mill to =Quay.*Answer: it carries 41.*stroke="rgb.*>41<.*critical arc/s
    );
    expect(`${(await downloaded(page, `${view} as PNG`)).subarray(1, 4)}`).toBe('PNG');
  }
  await page.getByLabel('Presets').selectOption('Table 1');
  await upload(page, 'matrix.csv', csv);
  await expect(result(page)).toContainText('from Mill to =Quay is p* = 41');
});
