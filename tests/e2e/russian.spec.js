import {
  button,
  cell,
  expect,
  expectFragment,
  isolatedTest,
  open,
  ready,
  slider,
  test
} from './fixtures.js';
import { pointerOn } from './pointer.js';

async function switchTo(page, name) {
  await page.getByRole('banner').getByRole('link', { name }).click();
  await expect(page.locator('html')).toHaveAttribute('lang', name === 'English' ? 'en' : 'ru');
  await ready(page);
}

test('the switch keeps a network, its unit, its closure and the step', async ({ page }) => {
  await open(page, '/ru/playground');
  await page
    .getByRole('textbox', { name: /матрицу/ })
    .fill('Тверь -> Клин 18 т\nКлин -> Москва 12,5 т\nТверь -> Москва 7,5 т');
  const answer = page.locator('[data-answer]');
  await expect(answer).toHaveText('12,5 т');
  await button(page, 'Что, если').click();
  await pointerOn(page).clickTown('Клин');
  await expect(answer).toHaveText('7,5 т');
  await button(page, 'Разбор').click();
  await slider(page, 'Шаг').fill('3');
  await expect(page.getByRole('status').filter({ hasText: 'min{' })).toContainText('min{7,5; 7,5}');

  await switchTo(page, 'English');
  await expect(answer).toHaveText('7.5 t');
  await expect(slider(page)).toHaveValue('3');
  await expect(page.getByRole('status').filter({ hasText: 'min{' })).toContainText('min{7.5, 7.5}');
});

test('the switch keeps a lesson’s answers, and each page names its twin', async ({ page }) => {
  await open(page, '/lessons/thresholds');
  await page.getByText('For 24 and below').click();
  await expect(page.getByText('answered ✓')).toBeVisible();
  await switchTo(page, 'Русский');
  await expect(page).toHaveURL(/\/ru\/lessons\/thresholds\/$/);
  await expect(page.getByText('решено ✓')).toHaveCount(1);
  const twins = await page
    .locator('link[rel=alternate]')
    .evaluateAll((links) =>
      links.map(({ hreflang, href }) => `${hreflang} ${new URL(href).pathname}`)
    );
  expect(twins).toEqual(
    expect.arrayContaining(['en /lessons/thresholds/', 'ru /ru/lessons/thresholds/'])
  );
});

test('an attempt begun in English is finished in Russian, and marked in either', async ({
  page
}) => {
  await open(page, '/practice#matrix=0,5,2;0,0,4;0,0,0&from=1&to=3');
  await cell(page, 1, 3).click();
  await expect(button(page, 'Start again')).toBeVisible();
  await switchTo(page, 'Русский');
  while (await button(page, 'Подсказка').isVisible())
    for (const name of ['Подсказка', /^Показать$/]) await button(page, name).click();
  await page.getByRole('link', { name: 'Сдать работу' }).click();
  await page.getByRole('textbox').first().fill('Аня');
  await expectFragment(page).toContain(encodeURIComponent('Аня'));
  const link = page.url();
  for (const [root, outcome] of [
    ['', 'Every step was shown'],
    ['/ru', 'Все шаги были показаны']
  ]) {
    await open(page, `${root}/practice/class`);
    await page.getByRole('textbox').fill(`${link}\n${link.replace('/ru/', '/')}`);
    await expect(page.getByRole('row', { name: /Аня/ })).toContainText([outcome]);
  }
});

isolatedTest.describe('a browser set to Russian', () => {
  isolatedTest.use({ locale: 'ru-RU' });

  isolatedTest('stays where it is, and is offered Russian once', async ({ page }) => {
    await open(page, '/teaching/');
    const offer = page.getByRole('link', { name: 'Читать по-русски' });
    await expect(offer).toBeVisible();
    await expect(page).toHaveURL(/\d\/teaching\/$/);
    await page.reload().then(() => ready(page));
    await expect(offer).toBeHidden();
  });
});
