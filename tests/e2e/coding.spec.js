// The code page, in JavaScript. Python takes seconds to start, so its tests are in `platforms`.
import { test as bare } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import {
  axe,
  button,
  copied,
  downloaded,
  expect,
  follow,
  inMenu,
  isolatedTest,
  menu,
  open,
  option,
  ready,
  result,
  slider,
  test
} from './fixtures.js';
import { listing, probe, programLink } from './programs.js';
import { hostUnder } from './static-host.js';

const WIDEST = '/code/#task=widest&language=javascript';
const METHOD = listing('method.js');
const TWO_WAY = METHOD.replace('c[i][j] >= p', 'Math.max(c[i][j], c[j][i]) >= p');

const editor = (page) => page.getByRole('textbox', { name: 'Your code' });
const player = (page) => page.getByRole('group', { name: 'Your program' });
const markedLine = (page) => page.locator('.cm-line[data-role]');

async function expectVerdict(page, verdict, source) {
  if (source) await editor(page).fill(source);
  await button(page, 'Check').click();
  await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', verdict);
}

test('a wrong program is shown failing, is mended, and passes', async ({ page }) => {
  await open(page, WIDEST);
  await expectVerdict(page, 'fail', TWO_WAY);
  await expect(result(page)).toContainText(
    'widest(c, 0, 3) returns 20, but the right answer is 10. Every route has to leave {0, 2}'
  );
  await expect(result(page)).toContainText('Does it take c[j][i] for an arc from i to j?');
  await expect(player(page).locator('[data-vertex]')).toHaveCount(4);

  await slider(page).fill('14');
  await expect(player(page).getByRole('status')).toHaveText(
    'Line 12 reads c[0][1] = 10 and c[1][0] = 0. The test Math.max(c[i][j], c[j][i]) >= p is false.'
  );
  await expect(markedLine(page)).toContainText('Math.max(c[i][j], c[j][i])');
  await expect(player(page).locator('td[data-role=read]')).toHaveText(['10', '0']);
  await expect(player(page).locator('.vertex.reached')).toHaveCount(1);
  await page.getByLabel('On the graph').selectOption('nothing');
  await expect(player(page).locator('.vertex.reached')).toHaveCount(0);
  expect((await axe(page).exclude('iframe').analyze()).violations).toEqual([]);

  // The replay is now of another program than the editor's, so it shows its own line.
  await editor(page).fill(METHOD);
  await expect(markedLine(page)).toHaveCount(0);
  await expect(player(page).locator('[aria-current=step]')).toBeVisible();
  await button(page, 'Run').click();
  await expect(result(page)).toContainText('widest(c, 0, 3) returns 10, which is right.');
  await expectVerdict(page, 'pass');
  await expect(page.getByRole('region', { name: 'Entries read' })).toContainText(
    'the whole matrix has 4,096'
  );

  await button(page, /^Next task/).click();
  await expect(editor(page)).toContainText(/function widestRoute.*function widest\(/);
  await expect(button(page, '4 The whole method, passed')).toBeVisible();
});

test('errors and runaways are named, what is printed stays text, and the page goes on', async ({
  page
}) => {
  await open(page, WIDEST);
  await expectVerdict(
    page,
    'error',
    'function widest(c) {\n  console.log("<img src=x>");\n  return rwo;\n}'
  );
  await expect(result(page)).toContainText('at line 3: ReferenceError: rwo is not defined');
  await expect(markedLine(page)).toHaveText('return rwo;');
  await expect(page.getByRole('group', { name: 'Printed' })).toHaveText('<img src=x>');
  await expectVerdict(page, 'stopped', 'function widest(c) {\n  for (;;) c.length;\n}');
  await expect(result(page)).toContainText('Does the loop on line 2 ever end?');

  // Evaluated code is not counted, so only closing the sandbox ends it.
  await editor(page).fill('const widest = () => eval("for (;;);");');
  await button(page, 'Check').click();
  await button(page, 'Cancel').click();
  await expectVerdict(page, 'pass', METHOD);
});

test('code is typed by keyboard, and outlasts a reload, a second tab and starting again', async ({
  page,
  context
}) => {
  await open(page, '/code/#task=way-out&language=python');
  await editor(page).press('ControlOrMeta+a');
  await page.keyboard.type('def way_out(c, reached):\nreturn max(c[0])');
  await expect(page.locator('.cm-line')).toHaveText([/^def/, /^ {4}return max\(c\[0\]\)$/]);
  for (const key of ['Escape', 'Tab']) await page.keyboard.press(key);
  await expect(button(page, 'Check')).toBeFocused();

  const other = await context.newPage();
  await open(other, '/code/');
  await expect(editor(other)).toContainText('return max(c[0])');
  await editor(other).fill('# from the other tab');
  await expect(editor(page)).toHaveText('# from the other tab');

  await inMenu(page, 'More', (more) => button(more, 'Start again').click());
  await page.reload();
  await ready(page);
  await expect(editor(page)).toContainText('Write your code here');
  await inMenu(page, 'More', (more) => button(more, /, 1 line$/).click());
  await button(page, 'Edit a copy').click();
  await expect(editor(other)).toHaveText('# from the other tab');
});

test('several lines that are typed at once leave the rest of a long program as it was', async ({
  page
}) => {
  await open(page, WIDEST);
  const long = METHOD.repeat(6).replace('let p', 'let let');
  await editor(page).fill(long);
  await page.reload();
  await expectVerdict(page, 'error');
  await editor(page).press('ControlOrMeta+End');
  await page.keyboard.insertText('// one\n// two');
  const saved = await inMenu(page, 'More', () => downloaded(page, 'Download this program'));
  expect(`${saved}`).toBe(`${long}// one\n// two`);
});

test('the playground’s network is run on, with its names, unit and closure', async ({ page }) => {
  await open(
    page,
    '/playground/#from=Ash&to=Elm&closed=2&unit=t&labels=Ash,Oak,Elm&matrix=0,9,2.5;0,0,8;0,0,0'
  );
  await follow(page, 'Share', 'Run your own program on it');
  await page.getByLabel('Language').selectOption('JavaScript');
  await expect(page.getByRole('region', { name: 'What it should return' })).toContainText(
    'Here 0 is Ash, 1 is Oak and 2 is Elm. The capacities are in t. This is the network with Oak closed.'
  );
  await editor(page).fill(METHOD);
  await button(page, 'Run').click();
  await option(player(page), 'Last step');
  await expect(player(page).getByRole('status')).toContainText('returns 2.5, which is right');

  // The last result says nothing of another network.
  await expect(result(page)).toContainText('2.5');
  await page.evaluate(() => (location.hash = location.hash.replace('2.5', '3.5')));
  await expect(result(page)).not.toContainText('2.5');
  await button(page, 'Run').click();
  await expect(result(page)).toContainText('3.5');
});

test('a program is handed in, waits in its link, and is checked with its class', async ({
  page,
  baseURL
}) => {
  await open(page, WIDEST);
  await editor(page).fill(METHOD);
  await (await menu(page, 'Hand it in')).getByLabel('Name').fill('Zoë <b>');
  const link = await copied(page, 'Copy the link');
  const wrong = `${baseURL}/${programLink('javascript', TWO_WAY)}`;

  await open(page, wrong);
  await expect(page.getByText('From a link, by “Ann”.')).toBeVisible();
  await expect(page.locator('iframe')).toHaveCount(0);
  await button(page, 'Back to mine').click();
  await expect(editor(page)).toContainText('c[i][j] >= p');

  await open(page, '/practice/class/');
  await page.getByLabel('Handed-in links').fill(`${link}\n${wrong}\n${wrong.slice(0, -30)}`);
  await expect(page.getByRole('status')).toContainText('line 3, from “Ann”, is damaged');
  await expect(page.locator('tbody tr')).toHaveText([/Ann.*Not checked/, /Zoë <b>.*Not checked/]);
  await expect(page.locator('iframe')).toHaveCount(0);
  await button(page, 'Check the programs').click();
  await expect(page.locator('tbody tr')).toHaveText([
    /Wrong on \d+ of 300\s*arcs taken as two-way/,
    /Passes all 300/
  ]);

  await open(page, '/teaching/');
  const files = unzipSync(await downloaded(page, 'Download the assignment'));
  expect(strFromU8(files['widest-route/statement.md'])).toContain('`widest(c, start, target)`');
});

isolatedTest('the lesson steps through both languages, and loads no Python', async ({ page }) => {
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await open(page, '/lessons/program/');
  const figure = page.getByRole('figure', { name: 'The method as a program' });
  const line = figure.locator('.player [aria-current=step]');
  await slider(figure).fill('3');
  await expect(line).toHaveText('out = max(c[start])');
  await expect(figure.getByRole('status')).toContainText(
    'reads row 4, the arcs from vertex 4. Now out = 28.'
  );
  await button(figure, 'JavaScript').click();
  await slider(figure).fill('3');
  await expect(line).toHaveText('const out = Math.max(...c[start]);');
  expect(await copied(page, 'Copy the code', figure)).toBe(METHOD);
  await page.getByRole('link', { name: 'code page' }).click();
  await expect(editor(page)).toContainText('function firstEstimate');
  expect(asked.filter((url) => /pyodide|python_stdlib/.test(url))).toEqual([]);
});

// The browser logs each refusal as an error, which the other tests would fail on.
bare('a program has no way to the store, the page or the network', async ({ page }) => {
  const host = await hostUnder('/site/');
  const asked = [];
  host.locate = (path) => (asked.push(path), path);
  await open(page, host.url + programLink('javascript', probe(host.url)));
  await page.evaluate(() => caches.open('the site’s').then(() => true));
  await expect(async () => {
    await button(page, 'Run').click();
    expect(await page.locator('.said').innerText()).toContain('returns "shut from null"');
  }).toPass();
  expect(asked.filter((path) => path.includes('probe'))).toEqual([]);
  host.stop();
});
