import { onTable1 } from '$lib/network/table1';
import { frameAt } from '$lib/replay/frame';
import { pathTo } from '$lib/replay/tree';
import { layOutLadder } from '$lib/views/ladder/ladder-layout';
import { pool } from '$lib/views/matrix/tiles';
import { fittedTree } from '$lib/views/tree/tree-layout';
import { expect, test } from 'vitest';
import { LONG_NAMES } from '../../towns';
import { cursorsOf, gridProblem, matrixOf, runsFor } from '../helpers';

test.each([
  [260, 100],
  [320, 340],
  [670, 420]
])('a tree in %d × %d shows the start and the end of the step’s branch', async (...size) => {
  for (const run of [
    runsFor(await gridProblem(4, 3, (town) => LONG_NAMES[town])).branch,
    runsFor(await gridProblem(12, 8)).vertex
  ]) {
    for (const tree of cursorsOf(run).flatMap((cursor) => frameAt(run, cursor).tree ?? [])) {
      const { nodes } = fittedTree(run.problem.network, tree, 12, size);
      const shown = nodes.map(({ branch }) => branch);
      expect([pathTo(tree.focus)[0], tree.focus].every((end) => shown.includes(end))).toBe(true);
      expect(
        nodes.filter(
          ({ at: [x, y], half }) => x - half < 0 || x + half > size[0] || y + 11 > size[1]
        )
      ).toEqual([]);
    }
  }
});

const ladderAt = (run, cursor) =>
  layOutLadder(run, frameAt(run, cursor).ladder, [0, 400], () => 16);

test('the ladder of Example 2 falls from 28 to 23, past four values', () => {
  const { rungs, falls } = ladderAt(runsFor(onTable1(5, 3)).branch, 10);
  const textOf = (wanted) => rungs.find(({ kind }) => kind === wanted).text;
  expect([textOf('now'), textOf('next'), falls.map(({ skips }) => skips)]).toEqual([
    '28',
    '23',
    [4]
  ]);
});

test('rungs that lie close together get different labels', () => {
  const network = matrixOf(4, (i, j) => 3_990_000 + 40 * i + 7 * j);
  const { rungs } = ladderAt(runsFor({ network, from: 0, to: 3 }).branch, 4);
  expect(rungs).toHaveLength(5);
  expect(new Set(rungs.map(({ text }) => text)).size).toBe(rungs.length);
});

test('a large matrix keeps a lone wide arc when its cells are merged', () => {
  const network = matrixOf(500, (i, j) => (i === 301 && j === 17 ? 99 : 1));
  const { widest, bins, stride } = pool(network, [...network.labels.keys()], {
    pitch: [0.2, 0.2],
    scroll: [0, 0],
    size: [100, 100]
  });
  expect(widest.indexOf(99)).toBe(Math.floor(301 / stride) * bins + Math.floor(17 / stride));
});
