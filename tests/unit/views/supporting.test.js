import { descentsOf } from '$lib/course/models/descents';
import { overlap } from '$lib/layout/geometry';
import { textWidth } from '$lib/layout/text';
import { onTable1 } from '$lib/network/examples';
import { pathTo } from '$lib/timeline/tree';
import { pool } from '$lib/views/matrix/tiles';
import { layOutScale } from '$lib/views/scale/scale-layout';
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
    for (const tree of cursorsOf(run).flatMap((cursor) => run.frameAt(cursor).tree ?? [])) {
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

const ladderAt = (run, cursor, size = [130, 400]) =>
  layOutScale(run.network, run.frameAt(cursor).scale, size);

test('the ladder of Example 2 falls from 28 to 23, past four values', () => {
  const { dots, remarks, hops } = ladderAt(runsFor(onTable1(5, 3)).branch, 10);
  const numbers = dots
    .filter(({ isPoint }) => isPoint)
    .map(({ number, role }) => `${number.text} ${role}`);
  expect(numbers).toEqual(['28 admitted', '23 candidate']);
  expect(remarks.map(({ text }) => text)).toEqual(['now', 'next', 'skips 4']);
  expect(hops).toHaveLength(1);
});

test('rungs that lie close together get different labels', () => {
  const network = matrixOf(4, (i, j) => 3_990_000 + 40 * i + 7 * j);
  const { dots } = ladderAt(runsFor({ network, from: 0, to: 3 }).branch, 4);
  expect(dots).toHaveLength(5);
  expect(new Set(dots.map(({ number }) => number.text)).size).toBe(dots.length);
});

test.each([
  [130, 400],
  [300, 56],
  [340, 118]
])('a scale of %d × %d rises upwards or to the right, and no words on it touch', (...size) => {
  const timelines = [
    runsFor(onTable1(5, 3), 'simple').branch,
    runsFor(onTable1(6, 2)).iteration,
    descentsOf(onTable1(5, 3))
  ];
  for (const timeline of timelines)
    for (const cursor of cursorsOf(timeline)) {
      const { isUpright, type, dots, remarks } = ladderAt(timeline, cursor, size);
      const along = ({ at }) => (isUpright ? -at[1] : at[0]);
      const numbers = dots
        .flatMap(({ number }) => number ?? [])
        .sort((a, b) => along(a) - along(b));
      expect(numbers.map(({ text }) => +text)).toEqual(
        numbers.map(({ text }) => +text).sort((a, b) => a - b)
      );
      for (const words of [
        numbers,
        ...['before', 'after'].map((side) => remarks.filter((remark) => remark.side === side))
      ]) {
        const boxes = words.map(({ at, text }) => ({
          at,
          half: [textWidth(text, type) / 2, type / 2]
        }));
        expect(
          boxes.filter((box, i) => boxes.slice(0, i).some((other) => overlap(box, other)))
        ).toEqual([]);
      }
    }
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
