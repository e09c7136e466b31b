// The main journeys in Firefox and in WebKit.
import { expect, test as base } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { inflateSync } from 'node:zlib';
import { readNetwork, solve } from '../../../dist/lib/index.js';
import { city, cityFiles } from '../../towns.js';
import { TABLE_1 } from '../fixtures.js';
import { listing, probe, programLink } from '../programs.js';
import { drivers } from './drivers.js';
import { tabOf } from './tab.js';

const EXAMPLE_2 = `matrix=${TABLE_1}&from=5&to=3`;

/** The share of each named part of a GIF's first frame that is not white. A part is a box on a slide. */
const inkIn = (tab, parts) =>
  tab.evaluate(async (parts) => {
    const pen = new OffscreenCanvas(960, 540).getContext('2d');
    pen.drawImage(await createImageBitmap(window.saved), 0, 0, 960, 540);
    return parts.map((box) => {
      const pixels = new Uint32Array(pen.getImageData(...box).data.buffer);
      return pixels.filter((pixel) => (pixel & 0xff) < 235).length / pixels.length;
    });
  }, parts);

/** Where something stands on the slide that is on show. */
const boxOnSlide = (tab, selector) =>
  tab.evaluate((selector) => {
    const [slide, part] = ['.slide', `.slide ${selector}`].map((each) =>
      document.querySelector(each).getBoundingClientRect()
    );
    return [part.x - slide.x, part.y - slide.y, part.width, part.height].map((length) =>
      Math.round((length * 960) / slide.width)
    );
  }, selector);

for (const [browser, launch] of Object.entries(drivers)) {
  const test = base.extend({
    tab: async ({ baseURL }, use) => {
      const tab = tabOf(await launch(), baseURL);
      await use(tab);
      expect(await tab.faults().finally(tab.close)).toEqual([]);
    }
  });

  test.describe(browser, () => {
    test.skip(!launch, `No ${browser} was found.`);

    test('a comparison counts as it does elsewhere, and a pasted grid is solved', async ({
      tab
    }) => {
      await tab.open(`/playground/#compare=dijkstra,bisection&step=99&${EXAMPLE_2}`);
      await tab.expectText('.player strong').toBe('Entries read: Dijkstra 34, Bisection 236');
      await tab.pointIn('[data-algorithm=bisection] [data-vertex]');

      await tab.open('/lessons/disguises/');
      await tab.paste('figure textarea', '[[5, -1], [-3, 9]]');
      await tab.expectText('[data-answer]').toBe('-1');
    });

    test('programs run in both languages, and cannot leave the sandbox', async ({
      tab,
      baseURL
    }) => {
      const read = () =>
        document.querySelector('[aria-label=Result]:has(.heading, [role=alert])')?.textContent;
      async function resultAfter(action) {
        await tab.press(action);
        await expect.poll(() => tab.evaluate(read), { timeout: 90_000 }).toBeTruthy();
        return tab.evaluate(read);
      }
      await tab.open('/');
      await tab.evaluate(() => caches.open('the site’s').then(() => true));
      for (const [language, source, action, words] of [
        ['python', listing('squared.py'), 'Check', 'passes on all 300'],
        [
          'javascript',
          'function widest() {\n  return [1,\n    rwo];\n}',
          'Check',
          'at line 3: ReferenceError'
        ],
        [
          'javascript',
          'function widest() {\n  return 1 + widest();\n}',
          'Run',
          'kept calling itself'
        ],
        ['javascript', probe(`${baseURL}/`), 'Run', 'from null']
      ]) {
        await tab.open('/teaching/');
        await tab.open(`/${programLink(language, source)}`);
        expect(await resultAfter(action)).toContain(words);
      }
      await expect.poll(() => resultAfter('Run')).toContain('"shut from null"');
      const names = await tab.evaluate(() => caches.keys());
      expect([names.includes('the site’s'), names.includes('probe')]).toEqual([true, false]);
    });

    test('a lesson, a replay, and its solution for Word', async ({ tab }) => {
      const { open, openMenu, press, expectText } = tab;
      await open('/');
      await tab.click('main a', 'tutorial');
      await tab.pointIn('article [data-view=graph] svg');
      await open('/lessons/thresholds/');
      const figure = () => document.querySelector('figure:has([type=range])').textContent;
      const before = await tab.evaluate(figure);
      await tab.focus('figure [type=range]');
      await tab.key('ArrowLeft');
      await tab.poll(figure).not.toBe(before);

      await open('/playground/');
      for (let step = 0; step <= 10; step++) await press('Next step');
      await expectText('.player [role=status]').toContain('estimate straight to');
      await expectText('[data-view=working] [aria-current]').toContain('max{23, 20} = 23');
      await openMenu('Options');
      await press('Last step');
      await expectText('.player [role=status]').toContain('23');
      await tab
        .poll(() => document.querySelectorAll('.player [data-view=graph] [data-vertex]').length)
        .toBe(6);

      await openMenu('Export');
      const files = unzipSync(await tab.saved('Solution for Word'));
      expect(strFromU8(files['word/document.xml'])).toContain('<m:oMath');
      expect(
        Object.entries(files).find(([name]) => name.endsWith('.png'))[1].length
      ).toBeGreaterThan(50_000);
    });

    test('paste, draw, close a bridge, save and reopen', async ({ tab }) => {
      const { open, openMenu, reload, press, expectText, pointIn } = tab;
      await open('/playground/');
      await tab.paste('#paste-box', 'from,to,limit\nMill,Ford,41\nFord,Quay,37');
      await expectText('.result').toContain('from Mill to Quay is 37');

      await openMenu('New');
      await press('Drawing');
      const town = (name) => pointIn(`.graph-card [data-vertex="${name}"]`);
      for (const [name, across, down] of [
        ['A', 0.15, 0.7],
        ['B', 0.5, 0.2],
        ['C', 0.85, 0.7]
      ]) {
        await tab.drag(await pointIn('.graph-card [data-view=graph]', { across, down }));
        await town(name);
      }
      for (const [tail, head, limit] of ['AB9', 'BC8', 'AC3']) {
        await tab.drag(await town(tail), await town(head));
        await press(limit);
        await press('Add');
      }
      await expectText('.result').toContain('from A to C is 8');
      await press('What if');
      const [b, c] = [await town('B'), await town('C')];
      await tab.drag([(b[0] + c[0]) >> 1, (b[1] + c[1]) >> 1]);
      await expectText('.result').toContain('closed, the greatest capacity from A to C is 3');

      await press('My networks');
      await expectText('dialog ul').toContain('A, B and C');
      await reload();
      await expectText('.result').toContain('from A to C is 3');
      await press('My networks');
      await tab.click('dialog button', 'Mill');
      await expectText('.result').toContain('from Mill to Quay is 37');
    });

    test('practice with ↑ held in the Problem box, and a class’s links', async ({
      tab,
      baseURL
    }) => {
      await tab.open('/practice/#seed=1&level=1');
      await tab.focus('input[type=number]');
      await tab.key('ArrowUp');
      await tab.poll(() => location.hash).toBe('#seed=2&level=1');
      // A driver's keys come too slowly to pass WebKit's limit, as a held one does.
      await tab.evaluate(() => {
        for (let repeat = 0; repeat < 119; repeat++) {
          document.activeElement.stepUp();
          document.activeElement.dispatchEvent(new Event('change', { bubbles: true }));
        }
      });
      await tab.poll(() => location.hash).toBe('#seed=121&level=1');
      await tab.click('[data-view=matrix] td', '^\\d');
      await tab.expectText('.task').toMatch(/Right\.|Not yet\./);

      await tab.open('/practice/class/');
      const moves = Array(8).fill('show');
      await tab.paste(
        '#links',
        `From Ann: ${baseURL}/practice/attempt/#by=Ann&moves=${moves}&${EXAMPLE_2}.`
      );
      await tab.expectText('tbody').toMatch(/Ann.*Every step was shown/);
    });

    test('a city’s streets are in its animation', async ({ tab }) => {
      // Ends that are far apart are seen from the air, where the streets are a picture. A short run makes few frames.
      const files = cityFiles(city(5000), 40);
      const { network } = await readNetwork(Object.values(files)[0]);
      const from = network.labels.indexOf('400');
      const to = network.labels.findLast(
        (_, at) =>
          solve(network, from, at).estimates.length === 1 && solve(network, from, at).capacity
      );
      await tab.open('/playground/');
      await tab.evaluate((files) => {
        const transfer = new DataTransfer();
        for (const [name, text] of Object.entries(files))
          transfer.items.add(new File([text], name));
        const input = Object.assign(document.querySelector('[type=file]'), {
          files: transfer.files
        });
        input.dispatchEvent(new Event('change', { bubbles: true }));
      }, files);
      await tab.expectText('.result').toContain('to 5000');
      await tab.evaluate(
        (ends) => {
          document.querySelectorAll('.ends input').forEach((input, end) => {
            input.value = ends[end];
            for (const type of ['input', 'change'])
              input.dispatchEvent(new Event(type, { bubbles: true }));
          });
        },
        ['400', to]
      );
      await tab.expectText('.result').toContain(`from 400 to ${to} is`);
      await tab.pointIn('.player canvas');
      await tab.openMenu('Export');
      await tab.saved('Animation as GIF');
      const [streets] = await inkIn(tab, [[480, 300, 120, 100]]);
      expect(streets).toBeGreaterThan(0.04);
    });

    test('slides, and their animation', async ({ tab }) => {
      await tab.open(`/slides/#${EXAMPLE_2}&detail=iteration&first=2&step=2`);
      // Each view is drawn where the slide has it, and the gap between the matrix and the page's edge is bare.
      const [vertex, line] = [
        await boxOnSlide(tab, '[data-vertex="3"]'),
        await boxOnSlide(tab, '[aria-current=step] .formula')
      ];
      await tab.saved('Animation as GIF');
      const [inVertex, inLine, inMargin] = await inkIn(tab, [vertex, line, [942, 0, 18, 540]]);
      expect([inVertex > 0.15, inLine > 0.05, inMargin]).toEqual([true, true, 0]);
      await tab.key('End');
      await tab.expectText('.slide h2').toContain('p* = 23');

      // WebKit's driver cannot print. Firefox packs a PDF's page tree into a deflated stream.
      if (!tab.pdf) return;
      const pdf = Buffer.from(await tab.pdf({ width: '10in', height: '5.625in' })).toString(
        'latin1'
      );
      const packed = [...pdf.matchAll(/\/ObjStm[^]*?stream\r?\n([^]*?)endstream/g)];
      const objects = packed.map(([, stream]) => inflateSync(Buffer.from(stream, 'latin1')));
      expect(/\/Count (\d+)/.exec(objects.join('') + pdf)?.[1]).toBe('2');
    });
  });
}
