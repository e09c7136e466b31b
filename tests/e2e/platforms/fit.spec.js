// Russian runs about a third longer than English, so it is the language that shows a box to be too small.
import { lessons } from '../../unit/course/lesson-files.js';
import { expect, open, settled, test } from '../fixtures.js';
import { cutText } from './cut-text.js';

const paths = [
  ...['', 'playground', 'practice', 'practice/worksheet', 'practice/class', 'teaching', 'code'],
  // An example's paragraphs slide in from the side on a phone.
  ...lessons.filter(([slug]) => !slug.startsWith('example')).map(([slug]) => `lessons/${slug}`)
];

for (const width of [1280, 375])
  test.describe(`at ${width} pixels`, () => {
    test.use({ viewport: { width, height: 720 } });

    test('no Russian page cuts or overlaps its words', async ({ page }) => {
      for (const path of paths) {
        await open(page, `/ru/${path}`);
        await page.evaluate(() => document.fonts.ready);
        await settled(page);
        expect.soft(await page.evaluate(cutText), path).toEqual([]);
      }
    });

    test('nor does any step of the playground', async ({ page }) => {
      await open(page, '/ru/playground');
      await page.evaluate(() => document.fonts.ready);
      const steps = page.getByRole('slider', { name: 'Шаг', exact: true });
      for (let step = Number(await steps.getAttribute('max')); step >= 0; step--) {
        await steps.fill(`${step}`);
        await settled(page);
        expect.soft(await page.evaluate(cutText), `step ${step}`).toEqual([]);
      }
    });
  });
