import { mirrorOf, networkOfList } from '$lib/course/disguises/arc-list';
import {
  FIRST_GRID,
  FIRST_LIST,
  hills,
  listText,
  SMALL_GRID
} from '$lib/course/disguises/examples';
import { GRID_GOALS, gridOf, gridText, networkOfGrid } from '$lib/course/disguises/grid';
import { readArcList, readGrid } from '$lib/course/disguises/read-input';
import { roundsOf } from '$lib/course/disguises/rounds';
import { textOf } from '$lib/messages/message';
import { layOutScale } from '$lib/views/scale/scale-layout';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, framesOf } from '../helpers';

const solved = (grid, goal, from = 0, to = grid.heights.length - 1) =>
  roundsOf({ network: networkOfGrid(grid, goal), from, to, goal });

const grids = fc
  .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 2, max: 4 }))
  .chain(([rows, columns]) =>
    fc.array(
      fc.array(fc.integer({ min: -6, max: 6 }), { minLength: columns, maxLength: columns }),
      {
        minLength: rows,
        maxLength: rows
      }
    )
  )
  .map(gridOf);

/** Every walk, sharing no code with the lesson. */
function* walksOver(neighboursOf, walk, to) {
  if (walk.at(-1) === to) return yield walk;
  for (const next of neighboursOf(walk.at(-1)))
    if (!walk.includes(next)) yield* walksOver(neighboursOf, [...walk, next], to);
}

const JUDGES = {
  lowest: [(heights) => Math.min(...heights), Math.max],
  highest: [(heights) => Math.max(...heights), Math.min],
  step: [
    (heights) => Math.max(...heights.slice(1).map((h, i) => Math.abs(h - heights[i]))),
    Math.min
  ]
};

test.each(GRID_GOALS)('the %s puzzle has the answer of the best of all walks', (goal) =>
  check(
    fc.property(grids, fc.nat(), fc.nat(), (grid, a, b) => {
      const { columns, heights } = grid;
      const from = a % heights.length;
      const to = (from + 1 + (b % (heights.length - 1))) % heights.length;
      const gap = (i, j) =>
        Math.abs((i % columns) - (j % columns)) +
        Math.abs(Math.floor(i / columns) - Math.floor(j / columns));
      const beside = (cell) => [...heights.keys()].filter((other) => gap(cell, other) === 1);
      const [judge, best] = JUDGES[goal];
      const scoreOf = (walk) => judge(walk.map((cell) => heights[cell]));
      const walks = [...walksOver(beside, [from], to)];
      const rounds = solved(grid, goal, from, to);
      expect(rounds.answer).toBe(best(...walks.map(scoreOf)));
      expect(walks).toContainEqual(rounds.route);
      expect(scoreOf(rounds.route)).toBe(rounds.answer);
      expect(rounds.estimates).toEqual(
        rounds.estimates.toSorted((x, y) => (goal === 'lowest' ? y - x : x - y))
      );
      for (const { title, narration } of framesOf(rounds))
        expect(textOf([title, narration].flat())).not.toMatch(/undefined|NaN/);
    }),
    150
  )
);

test('a step between decimals has no dust', () => {
  expect(solved(gridOf([[1000, 1000.1]]), 'step').answer).toBe(0.1);
  expect(solved(gridOf([[0, 0]]), 'step').answer).toBe(0);
});

test('the examples give each puzzle a walk of its own', () => {
  for (const grid of [FIRST_GRID, SMALL_GRID, hills()])
    expect(new Set(GRID_GOALS.map((goal) => `${solved(grid, goal).route}`)).size).toBe(3);
});

test('a mirrored ladder has its greater numbers higher, like any other', () => {
  for (const goal of GRID_GOALS) {
    const { network, frameAt } = solved(FIRST_GRID, goal);
    const { dots } = layOutScale(network, frameAt(1).scale, [130, 380]);
    const downwards = dots.toSorted((a, b) => a.at[1] - b.at[1]).map(({ number }) => +number.text);
    expect(downwards).toEqual(downwards.toSorted((a, b) => b - a));
  }
});

describe('a grid is read', () => {
  test.each([
    '1 -2 3\n0 5.5 6',
    '[[1,-2,3],[0,5.5,6]]',
    'heights = [\n  [1, -2, 3],  # north\n  [0, 5.5, 6],\n]',
    'double[][] g = new double[][] {{1, -2, 3}, {0, 5.5, 6}};',
    'array([[ 1. , -2. ,  3. ],\n       [ 0. ,  5.5,  6. ]])',
    '[1 -2 3; 0 5.5 6]',
    '1\t−2\t3\r\n-0\t5,5\t6\r\n',
    '1,-2,3\n0,5.5,6\n\n',
    '2 3\n1 -2 3\n0 5.5 6'
  ])('from %j', (text) =>
    expect(readGrid(text)).toMatchObject({ rows: 2, columns: 3, heights: [1, -2, 3, 0, 5.5, 6] })
  );

  test.each([
    ['[[7]]', 1, 1],
    ['7', 1, 1],
    ['grid = [[1, 2, 3]]', 1, 3],
    ['1 2 3', 1, 3],
    ['[[1],[2],[3]]', 3, 1],
    ['1\n2\n3', 3, 1],
    ['2\n1\n3', 3, 1],
    ['2 2\n1 3\n4 5', 3, 2]
  ])('from %j, as %i × %i', (text, rows, columns) =>
    expect(readGrid(text)).toMatchObject({ rows, columns })
  );

  test.each([
    ['2199\n0987', [2, 1, 9, 9, 0, 9, 8, 7], 'Each digit was taken for a cell'],
    ['2\n5 6\n7 8', [5, 6, 7, 8], 'taken for the grid’s size'],
    ['2 2\n5 6\n7 8', [2, 2, 5, 6, 7, 8], 'taken for a row']
  ])('from %j, with a note of what was assumed', (text, heights, words) => {
    expect(readGrid(text).heights).toEqual(heights);
    expect(textOf(readGrid(text).note)).toContain(words);
  });

  test('as painting writes it', () =>
    check(
      fc.property(grids, fc.boolean(), (grid, isLiteral) => {
        expect(readGrid(gridText(grid, isLiteral))).toEqual(grid);
      })
    ));

  test('at the largest size', () => expect(readGrid(gridText(hills()))).toEqual(hills()));

  test.each([
    ['', 'no grid yet'],
    ['[]', 'no grid yet'],
    ['1 2 3\n4 5\n6 7 8', 'Row 2 has 2 numbers, where 3 are expected'],
    ['[[1,2],[3,4,5],[6,7,8]]', 'Row 1 has 2 numbers, where 3 are expected'],
    ['[[1,2],[],[3,4]]', 'Row 2 has 0 numbers'],
    ['[[1,2],[3,,4]]', 'Row 2, column 2 is blank'],
    ['[[1,2],[3,4', 'stops in row 2'],
    ['[[1,2]],[3,4]]', 'never opened'],
    ['1 2\n3 x', 'Row 2, column 2 is “x”'],
    ['1 2\n3 1e999', 'Row 2, column 2 is “1e999”'],
    ['1,,3\n4,5,6', 'Row 1, column 2 is blank'],
    ['999\t1,234\n5\t6', 'Row 1, column 2 is “1,234”, whose comma'],
    [Array(101).fill('1 2').join('\n'), '101 × 2 cells, and the most is 100 × 100']
  ])('or else told where it is wrong: %j', (text, words) =>
    expect(() => readGrid(text)).toThrow(words)
  );
});

describe('a list of arcs', () => {
  const minimax = (list, goal, bothWays) =>
    roundsOf({
      network: networkOfList(list, goal, bothWays),
      from: 0,
      to: list.labels.length - 1,
      goal
    });

  test('has the minimax route of all routes, and its mirror has the same', () => {
    const arc = fc.tuple(fc.nat(4), fc.nat(4), fc.integer({ min: -3, max: 5 }));
    check(
      fc.property(
        fc.array(arc, { minLength: 1, maxLength: 10 }),
        fc.boolean(),
        (given, bothWays) => {
          const list = { labels: [...'ABCDE'], arcs: given.map((arc) => ({ arc })) };
          const arcs = given.flatMap(([i, j, cost]) => [
            [i, j, cost],
            ...(bothWays ? [[j, i, cost]] : [])
          ]);
          const costsOf = (i, j) =>
            arcs.filter((arc) => arc[0] === i && arc[1] === j).map((arc) => arc[2]);
          const onward = (i) => [0, 1, 2, 3, 4].filter((j) => costsOf(i, j).length);
          const costs = [...walksOver(onward, [0], 4)].map((walk) =>
            Math.max(...walk.slice(1).map((j, at) => Math.min(...costsOf(walk[at], j))))
          );
          const [plain, mirror] = ['cost', 'capacity'].map((goal) => minimax(list, goal, bothWays));
          expect(plain.answer).toBe(costs.length ? Math.min(...costs) : undefined);
          expect(mirror.route).toEqual(plain.route);
          expect(mirror.estimates).toEqual(plain.estimates.map((cost) => mirrorOf(list) - cost));
          expect(textOf(framesOf(plain).at(-1).narration)).toMatch(
            costs.length ? /costs/ : /no route/
          );
        }
      )
    );
  });

  test.each([
    'A B 0\nB C -2',
    'from,to,cost\nA,B,0\nB,C,-2',
    '[["A","B",0],["B","C",-2]]',
    "[('A', 'B', 0), ('B', 'C', -2)]",
    '3 2\nA B 0\nB C -2',
    'A -> B: 0\nB -- C -2'
  ])('is read from %j', (text) => {
    const { labels, arcs } = readArcList(text);
    expect([labels, ...arcs.map(({ arc }) => arc)]).toEqual([[...'ABC'], [0, 1, 0], [1, 2, -2]]);
  });

  test('keeps the way of an arrow', () => {
    expect(minimax(readArcList('A -> B 1\nC -> B 2'), 'cost', true).answer).toBeUndefined();
    expect(minimax(readArcList('A -> B 1\nC <-> B 2'), 'cost', false).answer).toBe(2);
    expect(readArcList(listText(FIRST_LIST))).toEqual(FIRST_LIST);
  });

  test.each([
    ['A B 1\nB C', 'Line 2 has “B C”'],
    ['A B 1\n\nB C dear', 'Line 3 has “B C dear”'],
    ['A A 1', 'two vertices'],
    ['', 'no arcs yet']
  ])('is told where it is wrong: %j', (text, words) =>
    expect(() => readArcList(text)).toThrow(words)
  );
});
