// Works out a practice problem from the page's matrix, and makes the moves by pointer or by keyboard.

import { careful, deskOf } from '../learners.js';
import { button, cell, expect } from './fixtures.js';

export const turn = (page) => page.getByRole('group', { name: 'Your turn' });
export const summary = (page) => page.getByRole('region', { name: 'Summary' });

async function problemOn(page) {
  const cells = await page.locator('[data-view=matrix] tbody td').allTextContents();
  const [, from, to] = /from (\d+) to (\d+)/.exec(await turn(page).textContent());
  const capacities = cells.map((text) => parseFloat(text) || 0);
  return { network: { size: Math.sqrt(cells.length), capacities }, from: from - 1, to: to - 1 };
}

const CLOSINGS = {
  threshold: 'That is all',
  tree: 'That is all',
  candidates: /^(The rest have none|There is none)$/,
  'next-estimate': 'There is no route'
};

/** Every move of a careful learner: `{ arc, capacity }`, `{ branch }` or `{ press }`, with vertices counted from 1. */
export async function solutionOf(page) {
  const problem = await problemOn(page);
  const known = { before: Infinity, tree: [[problem.from]] };
  const { width } = deskOf(problem, known);
  const moves = [];
  function work(kind, found = []) {
    const desk = deskOf(problem, { ...known, found });
    const planned = careful[kind](desk);
    const picks = planned.filter((move) => move !== 'done');
    const all = [...found, ...picks];
    for (const pick of picks)
      moves.push({
        [kind === 'tree' ? 'branch' : 'arc']: pick.map((v) => v + 1),
        capacity: width(pick.slice(-2))
      });
    const isSettled = kind === 'candidates' && all.length === desk.all.filter(desk.inside).length;
    if (planned.includes('done') && !isSettled) moves.push({ press: CLOSINGS[kind] });
    return all;
  }

  known.estimate = width(work('first-estimate')[0]);
  for (let [wayOut, candidates] = [[], []]; ;) {
    work('threshold', wayOut);
    known.tree = work('tree', known.tree);
    const { inside } = deskOf(problem, known);
    if (inside(problem.to)) return { moves, capacity: width(work('capacity')[0]) };
    candidates = work(
      'candidates',
      candidates.filter(([, head]) => !inside(head))
    );
    wayOut = work('next-estimate');
    if (!wayOut.length) return { moves, capacity: 0 };
    [known.before, known.estimate] = [known.estimate, width(wayOut[0])];
  }
}

/** The vertex at which a branch leaves the ones before it, in a line of the working. */
async function forkOf(page, branch) {
  const stem = `${branch.slice(0, -1)},`;
  const chains = page.locator('[data-view=working] ol:last-child li:has(.joint)');
  const routes = await chains.evaluateAll((lines) =>
    lines.map(
      (line) => `${[...line.querySelectorAll('.joint')].map((joint) => joint.textContent.trim())},`
    )
  );
  return chains
    .nth(routes.findIndex((route) => route.startsWith(stem)))
    .locator('.joint')
    .nth(branch.length - 2);
}

export const inMatrix = (page) => (move) =>
  (move.press
    ? button(page, move.press)
    : cell(page, ...(move.arc ?? move.branch.slice(-2)))
  ).click();

/** A branch goes on from its fork in the working, and an arc is picked among those that its vertex shows. */
export function inGraph(page, how = 'click') {
  const vertex = (name) => button(page, `Vertex ${name}`)[how]();
  return async ({ press, arc, branch, capacity }) => {
    if (press) return button(page, press)[how]();
    if (arc) {
      const number = page
        .locator('[data-view=graph] .number')
        .getByText(`${capacity}`, { exact: true });
      if ((await number.count()) !== 1) await vertex(arc[0]);
      if ((await number.count()) === 1) return number[how]({ force: true });
      // Equal numbers are told apart in the matrix.
      await button(page, /^(Matrix|Enlarge the matrix)$/)[how]();
      await cell(page, ...arc)[how]();
      return button(page, /^(Graph|Enlarge the graph)$/)[how]();
    }
    await (await forkOf(page, branch))[how]();
    await vertex(branch.at(-1));
  };
}

/** With Tab, the arrows, Space and Enter alone. */
export function byKeyboard(page) {
  const { keyboard } = page;
  async function tabTo(locator) {
    // Found once, since a search by role costs more than the key press.
    const target = await locator.elementHandle();
    const isFocused = () => target.evaluate((element) => element.contains(document.activeElement));
    const isAhead = await target.evaluate(
      (element) => document.activeElement.compareDocumentPosition(element) & 4
    );
    for (let presses = 0; !(await isFocused()); presses++) {
      expect(presses).toBeLessThan(50);
      await keyboard.press(isAhead ? 'Tab' : 'Shift+Tab');
    }
  }
  async function enter(target) {
    await tabTo(target);
    await keyboard.press('Enter');
  }
  return async ({ press, arc, branch }) => {
    if (press) return enter(button(page, press));
    if (branch) {
      if (await button(page, 'Show the tree').count()) await enter(button(page, 'Show the tree'));
      await enter(button(page, `Go on from ${branch.slice(0, -1).join(' → ')}`));
      return enter(button(page, `Vertex ${branch.at(-1)}`));
    }
    await tabTo(page.getByRole('grid'));
    const at = await page.evaluate(() => [
      document.activeElement.parentElement.rowIndex,
      document.activeElement.cellIndex
    ]);
    for (const [axis, keys] of [
      ['ArrowUp', 'ArrowDown'],
      ['ArrowLeft', 'ArrowRight']
    ].entries())
      for (let step = 0; step < Math.abs(arc[axis] - at[axis]); step++)
        await keyboard.press(keys[Number(arc[axis] > at[axis])]);
    await keyboard.press('Space');
  };
}
