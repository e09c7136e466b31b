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
  await expectFragment(page).toContain(
    '#from=1&to=3&step=5&detail=branch&v=1&matrix=0,5,2;0,0,4;0,0,0'
  );
  await chooseEnds(page, 1, 2);
  await expectFragment(page).toContain('to=2&step=0');
  await page.evaluate(() => (location.hash = 'matrix=0,8;0,0'));
  await expect(result(page)).toContainText('p* = 8');
});

test('a damaged link keeps what is intact, says what is not, and stays in the address bar', async ({
  page
}) => {
  const hash = '#matrix=0,5,x;0,0,4;0,0,0&labels=Mill,Ford,Harbour&to=Harbor';
  await open(page, `/playground${hash}`);
  await expect(page.getByRole('alert')).toContainText('Row 1, column 3 is “x”');
  await expect(page.getByRole('alert')).toContainText('Did you mean “Harbour”?');
  await expect(result(page)).toContainText('to Harbour is p* = 4, leaving out 1 arc');
  await expectFragment(page).toBe(hash);
  await open(page, '/playground#z=AAAA');
  await expect(page.getByRole('alert')).toContainText('This link is broken');
  await expect(result(page)).not.toContainText('p*');
});

for (const path of ['playground', 'embed', 'practice', 'slides']) {
  test(`${path} shows no other network before a link’s own`, async ({ page }) => {
    await page.addInitScript(() => {
      (function look() {
        const marks = document.querySelectorAll('[data-vertex]:not([data-vertex^=Town]), .answer');
        window.stranger ??= [...marks].find(
          (mark) =>
            mark.checkVisibility({ visibilityProperty: true }) &&
            !/Answer:\s+4\b/.test(mark.textContent)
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
