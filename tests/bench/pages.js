import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { listing } from '../e2e/programs.js';
import { city, cityFiles, gridCsv, LONG_NAMES } from '../towns.js';
import { figure, percentile, report } from './measure.js';
import { random, randomCsv, scratchFile } from './inputs.js';

async function open(browser, url, options) {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    ...options
  });
  await page.addInitScript(() => {
    window.seen = { longtask: [], 'layout-shift': [] };
    for (const [type, list] of Object.entries(window.seen)) {
      new PerformanceObserver((entries) =>
        list.push(...entries.getEntries().map((entry) => entry.value ?? entry.duration))
      ).observe({ type, buffered: true });
    }
  });
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response));
  await page.goto(url, { waitUntil: 'networkidle' });
  return { page, scripts };
}

async function drawRoads(page, csv) {
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'roads.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
  await page.getByText('roads.csv').waitFor();
  await page.locator('.player [data-vertex]').first().waitFor({ state: 'attached' });
}

async function chooseDetail(page, detail) {
  await page.getByText('Options', { exact: true }).click();
  await page.getByLabel('Detail').selectOption(detail);
  await page.keyboard.press('Escape');
}

async function longestTask(page) {
  await page.waitForTimeout(2000);
  const longest = Math.max(0, ...(await page.evaluate(() => window.seen.longtask)));
  return [longest, `longest task ${longest ? `${figure(longest)} ms` : 'under 50 ms'}`];
}

const linkOf = (size, entry) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j))).join(
    ';'
  );

/** Gives a function that tells the browser's own count of main-thread time for some work, up to after its paint. */
async function stopwatchFor(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(
      (metric) => metric.name === 'TaskDuration'
    ).value * 1000;
  return async (expression) => {
    const before = await busy();
    await session.send('Runtime.evaluate', {
      expression: `(async () => { ${expression}; await new Promise((done) => requestAnimationFrame(() => setTimeout(done))); })()`,
      awaitPromise: true
    });
    return (await busy()) - before;
  };
}

async function timeSteps(page, moves = 300) {
  const time = await stopwatchFor(page);
  const last = Number(await page.getByRole('slider', { name: 'Step' }).getAttribute('max'));
  await page.evaluate(() => {
    const slider = document.querySelector('[aria-label=Step]');
    window.move = (cursor) => {
      slider.value = cursor;
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    };
  });
  const times = [];
  // A jump across the run, then a step forward from there.
  for (let move = 0; move < moves; move++)
    times.push(
      await time(`move(${Math.floor(((Math.floor(move / 2) * 0.618) % 1) * last) + (move % 2)})`)
    );
  return { times, last };
}

const spread = (times) =>
  `median ${figure(percentile(times, 0.5))} ms; 95% within ${figure(percentile(times, 0.95))} ms`;

export async function benchSteps(browser, site) {
  const drawn = random(12).capacities;
  const runs = {
    'Example 2': '',
    'random n = 12': `${linkOf(12, (i, j) => drawn[i * 12 + j] % 100)}&from=2&to=7`,
    'n = 12, 132 arcs drawn, a tree of 1,956 branches': linkOf(12, (i, j) =>
      j < 7 || i > 6 ? 9 : 1
    )
  };
  const roads = {
    '30 towns with long names, by vertex': gridCsv(6, 5, (town) => LONG_NAMES[town]),
    '1,000 towns, by vertex': gridCsv(40, 25)
  };
  for (const name of Object.keys({ ...runs, ...roads })) {
    const { page } = await open(
      browser,
      `${site}playground/${runs[name] ? `#matrix=${runs[name]}` : ''}`,
      {
        reducedMotion: 'reduce'
      }
    );
    if (roads[name]) {
      await drawRoads(page, roads[name]);
      await chooseDetail(page, 'vertex');
    }
    const { times, last } = await timeSteps(page);
    report(`A step or jump, ${name} (${last} steps)`, spread(times), percentile(times, 0.95) <= 16);
    await page.close();
  }
}

export async function benchLoading(browser, site) {
  const file = randomCsv(2000);
  const { page } = await open(browser, `${site}playground/`);
  await page.evaluate(() => (window.seen.longtask.length = 0));
  const start = performance.now();
  await page.locator('[type=file]').setInputFiles(file);
  await page.locator('[data-answer]', { hasText: /[\d,]{7}/ }).waitFor();
  const solved = performance.now() - start;
  await page.locator('.player [aria-label^="Graph of 2,000"]').waitFor();
  const [longest, said] = await longestTask(page);
  report(
    'Loading and solving n = 2,000 in the page',
    `${said}; answer after ${figure(solved / 1000)} s`,
    longest <= 100
  );
  await page.close();
}

export async function benchWorksheet(browser, site) {
  const matrix = linkOf(6, (i, j) => (i === j ? 0 : 1 + ((7 * i + 11 * j) % 30)));
  const { page } = await open(browser, `${site}practice/worksheet/#matrix=${matrix}&print=both`);
  await page.evaluate(() => (window.seen.longtask.length = 0));
  const start = performance.now();
  await page.getByLabel('Variants', { exact: true }).fill('500');
  await page.keyboard.press('Enter');
  await page.locator('[role=status]', { hasText: 'These 500 variants' }).waitFor();
  const solved = performance.now() - start;
  const [longest, said] = await longestTask(page);
  report(
    'A worksheet of 500 variants',
    `${said}; all solved after ${figure(solved / 1000)} s`,
    longest <= 100
  );
  await page.close();
}

/** From the choice of the file to the drawing, Graphviz's loading included. */
export async function benchLayout(browser, site) {
  const { page } = await open(browser, `${site}playground/`);
  await page.evaluate(() => (window.seen.longtask.length = 0));
  const start = performance.now();
  await drawRoads(page, gridCsv(40, 25));
  const seconds = (performance.now() - start) / 1000;
  const [longest, said] = await longestTask(page);
  report(
    'Reading and laying out 1,000 towns in the page',
    `${said}; drawn after ${figure(seconds)} s`,
    longest <= 100 && seconds <= 3
  );
  await page.close();
}

/** A pan slides the last drawing at once. The map is drawn anew when the pans pause, which is timed apart. */
export async function benchCity(browser, site) {
  const files = Object.entries(cityFiles(city(30_000))).map((file) => scratchFile(...file));
  const { page } = await open(browser, `${site}playground/`, { reducedMotion: 'reduce' });
  await page.evaluate(() => (window.seen.longtask.length = 0));
  const start = performance.now();
  await page.locator('[type=file]').setInputFiles(files);
  await page.locator('.result', { hasText: /to 30000/ }).waitFor();
  const seconds = (performance.now() - start) / 1000;
  await page.locator('.player canvas').waitFor();
  await page.waitForTimeout(1000);
  await page.getByLabel('From', { exact: true }).fill('3821');
  await page.getByLabel('To', { exact: true }).fill('26700');
  const [longest, said] = await longestTask(page);
  report(
    'Opening 30,000 vertices with coordinates, and asking again',
    `${said}; answer after ${figure(seconds)} s`,
    longest <= 100 && seconds <= 2
  );

  for (const detail of ['vertex', 'iteration']) {
    await chooseDetail(page, detail);
    const { times, last } = await timeSteps(page, 200);
    report(
      `A step or jump there, by ${detail} (${last} steps)`,
      spread(times),
      percentile(times, 0.95) <= 33
    );
  }
  await page.evaluate(
    (cursor) => window.move(cursor),
    Math.floor(0.9 * (await page.getByRole('slider', { name: 'Step' }).getAttribute('max')))
  );
  const time = await stopwatchFor(page);
  const press = (key) =>
    time(
      `document.querySelector('.player .pane').dispatchEvent(new KeyboardEvent('keydown', { key: '${key}', bubbles: true }))`
    );
  await press('0');
  const [pans, redraws] = [[], []];
  const settle = () => time(`await new Promise((done) => setTimeout(done, 120))`);
  for (let zoom = 0; zoom < 10; zoom++) {
    for (let turn = 0; turn < 16; turn++) {
      pans.push(
        await press(turn < 15 ? `Arrow${['Left', 'Up', 'Right', 'Down'][turn >> 2]}` : '+')
      );
      redraws.push(await settle());
    }
  }
  report('A pan or zoom there, in mid-run', spread(pans), percentile(pans, 0.95) <= 33);
  report('Drawing the map anew after it', spread(redraws), percentile(redraws, 0.95) <= 33);
  await page.close();
}

export async function benchCode(browser, site) {
  for (const [language, file] of Object.entries({ Python: 'method.py', JavaScript: 'method.js' })) {
    const { page } = await open(
      browser,
      `${site}code/#task=widest&language=${language.toLowerCase()}`
    );
    const method = listing(file);
    async function timeCheck(source) {
      await page.getByRole('textbox', { name: 'Your code' }).fill(source);
      return page.getByRole('button', { name: 'Check' }).evaluate(async (button) => {
        const start = performance.now();
        button.click();
        do await new Promise(requestAnimationFrame);
        while (!document.querySelector('[data-verdict]'));
        return performance.now() - start;
      });
    }
    const first = await timeCheck(method);
    const programs = [
      method,
      method.replace('c[i][j] >=', 'c[j][i] >='),
      method.replace('>= p', '> p')
    ];
    const slowest = [];
    for (const source of programs) {
      const times = [];
      // A new comment each time, so that nothing compiled is used again.
      for (let round = 0; round < 5; round++)
        times.push(await timeCheck(`${source}${language === 'Python' ? '#' : '//'} ${round}`));
      slowest.push(Math.max(...times));
    }
    report(
      `Check in ${language}: a right, a wrong and an endless program`,
      `${slowest.map(figure).join(', ')} ms; the page’s first ${figure(first / 1000)} s`,
      Math.max(...slowest) <= 2000
    );
    await page.close();
  }
}

export async function benchLessons(browser, site) {
  const [sizes, shifts] = [[], []];
  for (const file of readdirSync('content/en').filter((file) => file.endsWith('.md'))) {
    for (const viewport of [
      { width: 1280, height: 720 },
      { width: 360, height: 740 }
    ]) {
      const { page, scripts } = await open(
        browser,
        `${site}lessons/${file.replace(/^\d+-|\.md$/g, '')}/`,
        { viewport }
      );
      const bodies = await Promise.all(scripts.map((response) => response.body()));
      sizes.push(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000);
      shifts.push(
        await page.evaluate(() => window.seen['layout-shift'].reduce((a, b) => a + b, 0))
      );
      await page.close();
    }
  }
  report(
    'A lesson’s scripts, gzipped',
    `${figure(Math.min(...sizes))} to ${figure(Math.max(...sizes))} kB`,
    Math.max(...sizes) <= 140
  );
  report(
    'A lesson’s layout shift, laptop and phone',
    `at most ${figure(Math.max(...shifts))}`,
    Math.max(...shifts) < 0.02
  );
}
