import {
  graphCard,
  button,
  choosePreset,
  copiedLink,
  expect,
  expectAnswer,
  explanation,
  open,
  pasteBox,
  replay,
  test
} from './fixtures.js';
import { pointerOn } from './pointer.js';

const list = (page, name) => page.getByRole('list', { name }).getByRole('button');

async function expectChange(page, before, after) {
  await expectAnswer(
    page,
    after,
    new RegExp(`Without your changes?, it is ${before}\\.`.replaceAll(' ', '\\s+'))
  );
}

async function openRiverTowns(page) {
  await open(page, '/playground');
  await choosePreset(page, 'River valley');
  await button(page, 'What if').click();
}

test('a closure changes the answer and the link, but not the data', async ({ page, forgetAll }) => {
  const pointer = pointerOn(page);
  await openRiverTowns(page);
  const text = await pasteBox(page).inputValue();
  await pointer.clickBridge('Kiln', 'Ford');
  await expectChange(page, '26', '18');
  await pointer.clickTown('Mill');
  await expectChange(page, '26', '7.5');
  await expect(pasteBox(page)).toHaveValue(text);

  const link = await copiedLink(page);
  await pointer.clickTown('Harbour').then(() => pointer.clickTown('Harbour'));
  await list(page, 'Changes tried').first().click();
  await expectChange(page, '26', '20');
  await page.keyboard.press('Control+z');
  await expectChange(page, '26', '7.5');

  await forgetAll();
  await open(page, link);
  await expect(list(page, 'Changes tried')).toHaveText([/Ford.*Kiln closed/, /Mill closed/]);
  await open(page, link.replace('playground', 'embed').replace('step=0', 'step=999'));
  await expect(replay(page).getByRole('status')).toContainText('7.5');
});

test('an entry of the lists lights its arc, and a click tries it', async ({ page }) => {
  await open(page, '/playground');
  const entry = list(page, 'Arcs to widen').filter({ hasText: '2 → 4' });
  await entry.focus();
  await expect(explanation(page).locator('[data-view=graph] .lit')).toBeAttached();
  await entry.click();
  await expectChange(page, '23', '28');
  await expect(graphCard(page)).toBeInViewport({ ratio: 0.9 });
  await list(page, 'Arcs not to lose').filter({ hasText: '5 → 2' }).hover();
  await expect(graphCard(page).locator('[data-view=graph] .lit')).toBeAttached();
  await list(page, 'Arcs not to lose').filter({ hasText: '5 → 2' }).click();
  await expectChange(page, '23', '17');
});

test('a load gets the fewest arcs to widen, where no single one helps', async ({ page }) => {
  await open(page, '/playground#matrix=0,10,0,0;10,0,50,0;0,50,0,10;0,0,10,0&unit=t');
  await button(page, 'Find the fewest to widen').click();
  await page.keyboard.type('4o');
  const plan = page.getByRole('group', { name: 'Plan' });
  await expect(plan).toContainText('Amount: “4o”');
  await page.getByLabel('I need to carry').fill('40');
  await expect(list(page, 'Arcs of the plan')).toHaveText([/1\s↔ 2\s+\(now 10\st/, /3\s↔ 4/]);
  await button(page, 'Try them all').click();
  await expectChange(page, '10 t', '40 t');
  await expect(plan).toContainText('carries that now');
});
